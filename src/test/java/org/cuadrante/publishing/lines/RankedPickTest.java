package org.cuadrante.publishing.lines;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.Assignment;
import org.cuadrante.model.Contract;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Plan;
import org.cuadrante.model.PlanSummary;
import org.cuadrante.model.Preference;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.ReliefRoster;
import org.cuadrante.model.Roster;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.ScenarioBuilder;
import org.cuadrante.model.Share;
import org.cuadrante.planning.verdict.LineFigures;
import org.cuadrante.publishing.roster.ExampleVersions;
import org.junit.jupiter.api.Test;

class RankedPickTest {
  private static final Roster ROSTER = ExampleVersions.version(1, "EE", "LL", "EL", "LL").roster();

  private static final List<LineProfile> LINES =
      IntStream.rangeClosed(1, 4).mapToObj(number -> LineProfile.of(ROSTER.line(number))).toList();
  private static final List<StaffMember> STAFF =
      IntStream.rangeClosed(1, 5)
          .mapToObj(
              rank ->
                  new StaffMember(
                      rank, "S" + rank, "Driver " + rank, rank, null, Preference.EARLY, true, 0))
          .toList();

  @Test
  void eachDriverGetsTheBestOfTheirLinesThatNoSeniorHasTaken() {
    Map<Long, Award> awards =
        RankedPick.award(
            board(Map.of()),
            Map.of(1L, List.of(2), 2L, List.of(2, 4, 1), 3L, List.of(4, 2), 5L, List.of(1)));
    assertThat(awards.values()).extracting(Award::line).containsExactly(2, 4, 1, 3, null);
    assertThat(awards.values())
        .extracting(award -> award.outcome().key())
        .containsExactly(
            "pick.got.ranked",
            "pick.got.ranked",
            "pick.got.exhausted",
            "pick.got.unanswered",
            "pick.got.none");
    assertThat(requireNonNull(awards.get(3L)).reasons())
        .hasToString("[Lines 4, 2 went to drivers ahead of you in seniority.]");
  }

  @Test
  void aSeniorWhoDoesNotAnswerKeepsTheirTurn() {
    assertThat(RankedPick.award(board(Map.of()), Map.of(2L, List.of(1, 3))).values())
        .extracting(Award::line)
        .startsWith(1, 3);
  }

  @Test
  void withNoAnswersItIsTheAutomaticChoice() {
    Map<Long, Award> awards = RankedPick.award(board(Map.of()), Map.of());
    assertThat(SeniorityPick.allocate(LINES, STAFF))
        .hasSize(4)
        .allSatisfy(
            (line, driver) ->
                assertThat(requireNonNull(awards.get(driver)).line()).isEqualTo(line));
  }

  @Test
  void aLineThatTheManagerGaveStaysWithItsHolder() {
    Map<Long, Award> awards =
        RankedPick.award(board(Map.of(2, STAFF.get(4))), Map.of(1L, List.of(2, 3), 5L, List.of(1)));
    assertThat(awards)
        .doesNotContainKey(5L)
        .containsEntry(1L, new Award(1, List.of(2, 3), 3, List.of(Award.Miss.GIVEN)));
  }

  @Test
  void aFilterKeepsTheLinesThatFitInTheOrderAskedFor() {
    Roster roster = ExampleVersions.version(1, "EE", "L.", "LL", "LL").roster();
    List<LineFigures> figures = LineFigures.allOf(roster);
    List<LineOffer> lines =
        roster.lines().stream()
            .map(
                line ->
                    new LineOffer(
                        LineProfile.of(line),
                        figures.get(line.number() - 1),
                        line.days(),
                        0,
                        line.number() != 4))
            .toList();
    LocalDate first = roster.line(1).duties().get(0).date();
    OwnPick pick =
        new OwnPick(
            1,
            PickState.OPEN,
            first,
            new DateRange(first, first.plusDays(1)),
            lines,
            1,
            List.of(),
            null,
            null);
    assertThat(
            new LineFilter(Preference.LATE, null, null, null, LineFilter.Order.MOST_HOURS)
                .apply(pick))
        .extracting(LineOffer::number)
        .containsExactly(3, 2);
    assertThat(
            new LineFilter(
                    null, null, first.plusDays(1).getDayOfWeek(), null, LineFilter.Order.NUMBER)
                .apply(pick))
        .extracting(LineOffer::number)
        .containsExactly(2);
    assertThat(new LineFilter(null, "Elsewhere", null, null, LineFilter.Order.NUMBER).apply(pick))
        .isEmpty();
    assertThat(
            new LineFilter(null, null, null, YearMonth.from(first), LineFilter.Order.NUMBER)
                .apply(pick))
        .isEmpty();
  }

  @Test
  void aLineGoesOnlyToADriverWhoMayHoldIt() {
    Scenario scenario = ROSTER.scenario();
    List<Assignment> early = List.of(new Assignment(ExampleVersions.day(0), "day", "E"));
    List<Assignment> late = List.of(new Assignment(ExampleVersions.day(0), "day", "L"));
    Contract mornings = new Contract("Mornings", 1, Share.FULL);
    Plan plan =
        new Plan(
            new PlanSummary(0, 0, 0, BigDecimal.ZERO, BigDecimal.ZERO, false),
            List.of(),
            List.of(
                new ReliefRoster(early, Map.of(), "Mornings"),
                new ReliefRoster(late, Map.of(), null)));
    Roster roster = Roster.of(scenario, plan);

    LineFit fit =
        new LineFit(roster, Map.of(2L, new DriverConditions(mornings, List.of())), LocalDate.MIN);
    assertThat(
            RankedPick.award(
                    new LineBoard(1, fit.profiles(STAFF), STAFF.subList(0, 2), Map.of()),
                    Map.of(1L, List.of(1), 2L, List.of(1)))
                .values())
        .containsExactly(
            new Award(1, List.of(1), 2, List.of(Award.Miss.UNSUITED)),
            new Award(2, List.of(1), 1, List.of()));
  }

  @Test
  void aLineIsKeptForTheDriverWhoLacksAQualification() {
    Duty tram = ScenarioBuilder.duty("T", "Garage", "06:00", "14:00").withNeeds(List.of("tram"));
    Scenario scenario =
        ScenarioBuilder.aScenario()
            .type("day", tram, ScenarioBuilder.duty("B", "Garage", "06:00", "14:00"))
            .pattern("P", "DDDDD..")
            .weeks(1, "day", "day", "day")
            .build();
    Plan plan =
        new Plan(
            new PlanSummary(0, 0, 0, BigDecimal.ZERO, BigDecimal.ZERO, false),
            List.of(),
            List.of(
                new ReliefRoster(
                    List.of(new Assignment(ExampleVersions.day(0), "day", "B")), Map.of(), "−tram"),
                new ReliefRoster(
                    List.of(new Assignment(ExampleVersions.day(0), "day", "T")), Map.of(), null)));
    Roster roster = Roster.of(scenario, plan);

    LineFit fit =
        new LineFit(
            roster,
            Map.of(1L, new DriverConditions(null, List.of(new Qualification("tram", null)))),
            LocalDate.MIN);
    assertThat(
            RankedPick.award(
                    new LineBoard(1, fit.profiles(STAFF), STAFF.subList(0, 2), Map.of()),
                    Map.of(1L, List.of(1, 2)))
                .values())
        .containsExactly(
            new Award(1, List.of(1, 2), 2, List.of(Award.Miss.RESERVED)),
            new Award(2, List.of(), 1, List.of()));
  }

  private static LineBoard board(Map<Integer, StaffMember> holders) {
    return new LineBoard(1, LINES, STAFF, holders);
  }
}
