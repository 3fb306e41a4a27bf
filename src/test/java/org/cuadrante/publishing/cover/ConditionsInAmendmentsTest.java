package org.cuadrante.publishing.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuadrante.publishing.roster.ExampleVersions.day;

import java.util.List;
import java.util.Map;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.model.Contract;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Share;
import org.cuadrante.publishing.roster.ExampleVersions;
import org.junit.jupiter.api.Test;

/**
 * Cover, swaps and handovers where driver 2 has conditions of their own, and duty M needs a
 * qualification.
 */
class ConditionsInAmendmentsTest {
  private static final Scenario PLAIN = ExampleVersions.weeks(2);
  private static final Scenario SCENARIO =
      PLAIN.withTimetable(
          List.of(
              new PeriodType(
                  "day",
                  'D',
                  false,
                  PLAIN.periodTypes().get(0).duties().stream()
                      .map(duty -> duty.id().equals("M") ? duty.withNeeds(List.of("tram")) : duty)
                      .toList())),
          PLAIN.calendar());

  private static Board board(DriverConditions conditions, String... lines) {
    Workforce two = Boards.staff(2, Map.of());
    return new Board(
        ExampleVersions.schedule(ExampleVersions.version(1, SCENARIO, lines), List.of()),
        new Workforce(two.staff(), Map.of(), Map.of(), Map.of(2L, conditions)),
        Boards.BEFORE_THE_HORIZON,
        false);
  }

  private static DriverConditions tramUntil(int day) {
    return new DriverConditions(null, List.of(new Qualification("tram", day(day))));
  }

  private static DriverConditions under(Contract contract) {
    return new DriverConditions(contract, List.of());
  }

  private static void swap(int day, Board board) {
    Proposal.of(new SwapRequest(1, 2, List.of(day(day))), board);
  }

  @Test
  void coverStopsWhenAQualificationExpires() {
    Board board = board(tramUntil(1), "MMM", "");

    assertThat(Proposal.of(Boards.sick(1, 0, 2), board).uncovered())
        .extracting(DatedDuty::date)
        .containsExactly(day(2));
    assertThat(Boards.lines(board)).containsExactly("", "MM");
  }

  @Test
  void aSwapKeepsQualificationsHoursAndTheCap() {
    Contract days = new Contract("days", 1, Share.FULL, List.of(), null, 20 * 60, List.of());

    assertThatThrownBy(() -> swap(0, board(DriverConditions.NONE, "M", "N")))
        .hasMessageContaining("do not hold");
    assertThatThrownBy(() -> swap(0, board(under(days), "L", "N")))
        .hasMessageContaining("ends after 20:00");
    assertThatThrownBy(
            () -> swap(2, board(under(new Contract("fifth", 1, new Share(1, 5))), "..N", "NN")))
        .hasMessageContainingAll("3", "2");
  }

  @Test
  void aFullLineIsNotHandedToAPartTimer() {
    HandoverRequest request = new HandoverRequest(1L, null, 2L, day(0));

    assertThatThrownBy(
            () ->
                Proposal.of(request, board(under(new Contract("half", 1, new Share(1, 2))), "NNN")))
        .hasMessageContaining("not a line of their contract");
    assertThatThrownBy(() -> Proposal.of(request, board(DriverConditions.NONE, "NMN")))
        .hasMessageContaining("tram");
    assertThat(Proposal.of(request, board(tramUntil(1), "MMM")).uncovered())
        .extracting(DatedDuty::date)
        .containsExactly(day(2));
  }
}
