package org.cuadrante.depot.readiness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.cuadrante.depot.ExampleDepots.type;
import static org.cuadrante.depot.ExampleDepots.week;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;
import static org.cuadrante.model.Turns.block;
import static org.cuadrante.model.Turns.turn;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cuadrante.depot.DepotContents;
import org.cuadrante.depot.NewDepot;
import org.cuadrante.depot.places.LikelyMerge;
import org.cuadrante.depot.places.PlaceSummary;
import org.cuadrante.depot.settings.DepotSettings;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.LeaveBlock;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.ScenarioBuilder;
import org.cuadrante.model.WorkLimit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReadinessTest {
  private static final Rules RULES = aScenario().build().rules();

  @Test
  void aNewDepotLacksOnlyDutiesAndPatterns() {
    DepotSettings settings = new DepotSettings("New", ZoneOffset.UTC, List.of('D'), 180);

    Readiness readiness =
        Readiness.of(NewDepot.of(settings, DateRange.ofYear(2027), Locale.ENGLISH));

    assertThat(readiness.canSolve()).isFalse();
    assertThat(readiness.findings())
        .extracting(Finding::step)
        .containsExactly(Step.DUTIES, Step.PATTERNS);
  }

  @Test
  void aSoundDepotHasNothingToMend() {
    assertThat(readiness(week(5, 0, 0).build()).findings()).isEmpty();
  }

  @Test
  void namesTheDutyThatNoSaturdayDutyCanJoin() {
    ScenarioBuilder depot =
        aScenario()
            .pattern("TueSat", ".DDDDD.")
            .type(
                "Weekday",
                duty("113", "Hospital", "06:00", "14:00"),
                duty("114", "Hospital", "10:01", "18:00"))
            .type(
                "Saturday",
                duty("1", "Hospital", "08:00", "16:00"),
                duty("2", "Garage", "10:00", "18:00"))
            .type("Sunday")
            .weeks(4, "Weekday", "Saturday", "Sunday");
    String sentence =
        "No Saturday duty signs on at Hospital within 2:00 of duty 114, so only a pattern without Saturday can take it.";

    assertThat(said(depot.build(), Step.PATTERNS))
        .contains(sentence + " The depot has no such pattern, so relief drivers will.");
    assertThat(said(depot.pattern("MonFri", "DDDDD..").build(), Step.DUTIES))
        .containsExactly(sentence);
  }

  @Test
  void blocksWhatTheScenarioWouldRefuse() {
    Scenario scenario =
        week(5, 0, 0).build().withRules(new Rules(120, 720, 4, null, false)).withDrivers(3);

    assertThat(readiness(scenario).blocking())
        .extracting(finding -> finding.message().toString())
        .containsExactly(
            "Pattern MonFri works more than the 4 days in a row that the rules allow.",
            "3 drivers are too few: the workload needs 5, and the busiest date needs 5.");
  }

  @Test
  void warnsOfOnePlaceUnderSeveralLabels() {
    List<PlaceSummary> places =
        Stream.of("39A-BWALK", "39-BWALK", "Garage")
            .map(name -> new PlaceSummary(0, 0, name, 1, List.of()))
            .toList();

    assertThat(
            readiness(week(5, 0, 0).build())
                .considering(LikelyMerge.among(places))
                .about(Step.PLACES))
        .singleElement()
        .asString()
        .contains("39A-BWALK", "39-BWALK")
        .doesNotContain("Garage");
  }

  @Test
  void blocksDatesWithNoType() {
    DepotContents depot = DepotContents.of(week(5, 0, 0).build(), Locale.ENGLISH);

    assertThat(Readiness.of(depot.withCalendar(depot.calendar().withSeasons(List.of()))).blocking())
        .singleElement()
        .asString()
        .contains("56 dates have no kind of day");
  }

  @Test
  void aPatternThatTheRulesRuleOutSuppliesNoDay() {
    ScenarioBuilder depot =
        week(4, 2, 0).pattern("TueSat", ".DDDDD.").pattern("NoTuesday", "D.DDDD.");

    assertThat(said(depot.build(), Step.PATTERNS)).isEmpty();
    assertThat(said(depot.rules(RULES.withMaxWeekendsInARow(3)).build(), Step.PATTERNS))
        .satisfiesExactly(
            unusable ->
                assertThat(unusable)
                    .startsWith("Pattern “TueSat”: No regular can have it")
                    .contains("8 weekends in a row", "also rule out NoTuesday"),
            uncovered -> assertThat(uncovered).startsWith("The patterns cannot supply Saturday"));
  }

  static Stream<Arguments> aFindingStandsUnderTheStepThatMendsIt() {
    Scenario depot = week(5, 0, 0).build();
    LeaveBlock winter = block("Winter", turn("1", 0, 6), turn("2", 7, 13));
    LeaveBlock spring = block("Spring", turn("A", 13, 20), turn("B", 70, 76));
    return Stream.of(
        Arguments.of(depot.withRules(limitedTo(1, 7)), Step.RULES, true, "nobody could drive it"),
        Arguments.of(
            depot.withTerms(List.of(ScenarioBuilder.MONDAY.plusYears(1))),
            Step.RULES,
            true,
            "starts outside the dates"),
        Arguments.of(depot.withLeave(List.of(winter, spring)), Step.LEAVE, true, "It overlaps"),
        Arguments.of(
            depot.withLeave(List.of(block("August", turn("1", 0, 6)))),
            Step.LEAVE,
            true,
            "nobody would be left"),
        Arguments.of(depot.withLeave(List.of(spring)), Step.LEAVE, false, "None of its dates"));
  }

  @ParameterizedTest(name = "{3}")
  @MethodSource
  void aFindingStandsUnderTheStepThatMendsIt(
      Scenario scenario, Step step, boolean blocks, String words) {
    assertThat(readiness(scenario).findings())
        .filteredOn(finding -> finding.message().toString().contains(words))
        .extracting(Finding::step, Finding::blocks)
        .containsExactly(tuple(step, blocks));
  }

  @ParameterizedTest
  @MethodSource
  void warnsOfWhatWillHurt(Scenario scenario, String key) {
    Readiness readiness = readiness(scenario);

    assertThat(readiness.canSolve()).isTrue();
    assertThat(readiness.hurting())
        .extracting(finding -> finding.message().key())
        .contains("readiness." + key);
  }

  static Stream<Arguments> warnsOfWhatWillHurt() {
    return Stream.of(
        Arguments.of(week(5, 0, 0).type(type("summer", 'D', 3)).build(), "unusedType"),
        Arguments.of(
            week(5, 0, 0).holidayType("holiday").date(ScenarioBuilder.MONDAY, "holiday").build(),
            "emptyHoliday"),
        Arguments.of(week(5, 0, 0).pattern("TueSat", ".DDDDD.").build(), "emptyType"),
        Arguments.of(
            week(5, 0, 0).weeks(30, "weekday", "Saturday", "Sunday").build(), "noHolidays"),
        Arguments.of(week(5, 0, 0).pattern("Short", "DDDD...").build(), "otherRatio"),
        Arguments.of(week(5, 3, 3).build(), "uncovered"),
        Arguments.of(week(20, 1, 0).build(), "uncovered"),
        Arguments.of(week(5, 5, 5).rules(RULES.withMaxWeekendsInARow(1)).build(), "weekendsNeed"),
        Arguments.of(week(5, 0, 0).rules(limitedTo(7, 35)).build(), "hoursNeed"),
        Arguments.of(
            week(5, 2, 0)
                .build()
                .withPatterns(List.of(new Pattern("TueSat", ScenarioBuilder.MONDAY, ".DDDDD."))),
            "bottleneck"),
        Arguments.of(
            week(5, 0, 0).rules(new Rules(120, 17 * 60, 6, null, false)).build(),
            "tooLongToRepeat"));
  }

  private static Rules limitedTo(int days, int hours) {
    return RULES.withWorkLimits(List.of(new WorkLimit(days, hours * 60)));
  }

  private static List<String> said(Scenario scenario, Step step) {
    return readiness(scenario).about(step).stream()
        .map(finding -> finding.message().toString())
        .toList();
  }

  private static Readiness readiness(Scenario scenario) {
    return Readiness.of(DepotContents.of(scenario, Locale.ENGLISH));
  }
}
