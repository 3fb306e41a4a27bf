package org.cuadrante.publishing.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.publishing.roster.Versions.day;
import static org.cuadrante.publishing.roster.Versions.days;
import static org.cuadrante.publishing.roster.Versions.driver;
import static org.cuadrante.publishing.roster.Versions.schedule;
import static org.cuadrante.publishing.roster.Versions.term;
import static org.cuadrante.publishing.roster.Versions.version;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.publishing.roster.DayChange;
import org.cuadrante.publishing.roster.DriverChanges;
import org.cuadrante.publishing.roster.FrozenVersion;
import org.cuadrante.publishing.roster.Move;
import org.cuadrante.publishing.roster.Schedule;
import org.cuadrante.publishing.roster.Term;
import org.cuadrante.publishing.roster.Versions;
import org.junit.jupiter.api.Test;

class ChangeoverTest {

  private static Changeover publish(Schedule before, Term term, Workforce staff, String... lines) {
    return Changeover.between(
        before,
        before.publishing(term, version(2, lines)),
        term.dates(),
        staff,
        List.of(),
        Boards.BEFORE_THE_HORIZON);
  }

  private static List<String> moves(Changeover changeover) {
    return changeover.moves().stream()
        .map(
            move ->
                move.driver().id()
                    + (move.change().after() == null ? " loses day " : " takes day ")
                    + ChronoUnit.DAYS.between(day(0), move.date()))
        .toList();
  }

  @Test
  void aLateDutyBeforeTheSeamCostsTheEarlyOneAfterIt() {
    Changeover changeover =
        publish(
            schedule(version(1, "LLLL"), List.of()),
            term(2, 3, 13),
            Boards.staff(2, Map.of()),
            "EEEEE");
    assertThat(changeover.seamFaults())
        .singleElement()
        .asString()
        .startsWith("Driver 1: Only 8:00 of rest before duty E on 2027-01-07");
    assertThat(moves(changeover)).containsExactly("1 loses day 3", "2 takes day 3");
  }

  @Test
  void nobodysDaysChangeBeforeTheEffectiveDate() {
    Changeover changeover =
        publish(
            schedule(version(1, "..L", "...."), List.of()),
            term(2, 3, 13),
            Boards.staff(2, Map.of(2L, List.of(days(3, 3)))),
            "...E",
            "");

    assertThat(moves(changeover)).containsExactly("1 loses day 3");
  }

  @Test
  void daysInARowAreCountedAcrossTheSeam() {
    Changeover changeover =
        publish(
            schedule(version(1, "MMMMM"), List.of()),
            term(2, 5, 13),
            Boards.staff(1, Map.of()),
            ".....MMMMM");
    assertThat(changeover.seamFaults())
        .singleElement()
        .asString()
        .contains("7 days in a row up to 2027-01-10");
    assertThat(changeover.uncovered()).extracting(DatedDuty::date).containsExactly(day(6));
  }

  @Test
  void theSeamWhereAnEarlierVersionResumesIsCheckedToo() {
    Changeover changeover =
        publish(
            schedule(version(1, "EEEEE"), List.of()),
            term(2, 1, 2),
            Boards.staff(1, Map.of()),
            ".LL");
    assertThat(changeover.moves())
        .singleElement()
        .extracting(Move::version, Move::date)
        .containsExactly(1, day(3));
  }

  @Test
  void theSeamIsJudgedOnWhatWasReallyDrivenAmendmentsIncluded() {
    FrozenVersion first = version(1, "", "..L");
    List<Move> swap =
        Proposal.of(new SwapRequest(1, 2, List.of(day(2))), Boards.board("", "..L")).moves();
    Changeover changeover =
        publish(schedule(first, swap), term(2, 3, 13), Boards.staff(2, Map.of()), "...E", "");
    assertThat(changeover.seamFaults()).singleElement().asString().startsWith("Driver 1");
  }

  @Test
  void anAbsenceOutlivesTheVersionThatItWasRecordedUnder() {
    Changeover changeover =
        publish(
            schedule(version(1, "M"), List.of()),
            term(2, 3, 13),
            Boards.staff(2, Map.of(1L, List.of(days(2, 4)))),
            "...MMM");
    assertThat(changeover.dutiesOfAbsentees()).isEqualTo(2);
    assertThat(moves(changeover))
        .containsExactly("1 loses day 3", "2 takes day 3", "1 loses day 4", "2 takes day 4");
  }

  @Test
  void aSwapLapsesWithItsVersionAndBothDriversAreTold() {
    String[] lines = {"....M", "....N", "....K"};
    List<Move> swap =
        Proposal.of(new SwapRequest(1, 2, List.of(day(4))), Boards.board(lines)).moves();
    Changeover changeover =
        publish(
            schedule(version(1, lines), swap), term(2, 3, 13), Boards.staff(3, Map.of()), lines);
    assertThat(changeover.lapsedDays()).isEqualTo(2);
    assertThat(changeover.affected())
        .extracting(DriverChanges::driver)
        .containsExactly(driver(1), driver(2));
  }

  @Test
  void aWithdrawalMakesASeamOfItsOwn() {
    Schedule both =
        schedule(version(1, "EEEEE"), List.of()).publishing(term(2, 0, 13), version(2, "LLLLL"));
    Changeover changeover =
        Changeover.between(
            both,
            both.withdrawing(2, day(3), Versions.PUBLISHED),
            days(3, 13),
            Boards.staff(1, Map.of()),
            List.of(),
            day(2));
    assertThat(moves(changeover)).containsExactly("1 loses day 3");
    assertThat(changeover.affected().get(0).changes())
        .extracting(DayChange::date)
        .containsExactly(day(3), day(4));
  }
}
