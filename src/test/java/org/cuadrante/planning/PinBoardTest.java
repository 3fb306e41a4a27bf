package org.cuadrante.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.util.List;
import java.util.Map;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.TermsAndLeave;
import org.cuadrante.model.WorkLimit;
import org.cuadrante.model.text.Message;
import org.junit.jupiter.api.Test;

/** The faults that a list shows while it is edited by hand. */
class PinBoardTest {

  private final Scenario scenario =
      aScenario()
          .type(
              "weekday",
              duty("1", "Garage", "06:00", "14:00"),
              duty("2", "Garage", "06:30", "14:00"))
          .type("saturday", duty("S1", "Station", "15:00", "22:00"))
          .type("closed")
          .pattern("MF", "DDDDD..")
          .pattern("TS", ".DDDDD.")
          .weeks(2, "weekday", "saturday", "closed")
          .build();
  private final TaskList pinned = new TaskList("MF", Map.of("weekday", "1"));
  private final PinBoard board = PinBoard.EMPTY.with(List.of(pinned));

  @Test
  void showsEveryBrokenRuleAtOnce() {
    TaskList list = new TaskList("TS", Map.of("weekday", "1", "saturday", "S1"));

    assertThat(board.faultsOf(list, scenario))
        .extracting(Message::key)
        .containsExactly("fault.places", "fault.startSpread", "plan.pins.clash");
  }

  @Test
  void aPinnedListClashesNeitherWithItselfNorWithOneOfOtherDuties() {
    assertThat(board.faultsOf(pinned, scenario)).isEmpty();
    assertThat(board.faultsOf(new TaskList("MF", Map.of("weekday", "2")), scenario)).isEmpty();
  }

  @Test
  void listsFollowAPeriodTypeThatIsRenamed() {
    assertThat(board.renaming("weekday", "school day").lists())
        .containsExactly(new TaskList("MF", Map.of("school day", "1")));
  }

  @Test
  void aRenameReachesEveryTermAndKeepsTheLeave() {
    PinBoard renamed =
        PinBoard.EMPTY
            .with(List.of(TermsAndLeave.EARLY_THEN_LATE))
            .renaming("weekday", "school day");

    assertThat(renamed.holds("school day", "L")).isTrue();
    assertThat(renamed.holds("weekday", "L")).isFalse();
    assertThat(renamed.renaming("school day", "weekday").lists())
        .containsExactly(TermsAndLeave.EARLY_THEN_LATE);
  }

  @Test
  void listsClashInALaterTermButNotByTakingTurnsAtADuty() {
    PinBoard terms = PinBoard.EMPTY.with(List.of(TermsAndLeave.EARLY_THEN_LATE));
    TaskList lateAllYear = new TaskList("MF", Map.of("weekday", "L"));

    assertThat(terms.faultsOf(TermsAndLeave.LATE_THEN_EARLY, TermsAndLeave.SCENARIO)).isEmpty();
    assertThat(terms.faultsOf(lateAllYear, TermsAndLeave.SCENARIO))
        .map(Message::toString)
        .containsExactly("Duty L is also driven on 2027-01-18 by the pinned line with pattern MF.");
  }

  @Test
  void aListThatNamesNoTurnIsJudgedWithOneThatSuitsIt() {
    Scenario weekOffInThree =
        TermsAndLeave.SCENARIO.withRules(
            scenario.rules().withWorkLimits(List.of(new WorkLimit(21, 75 * 60))));
    TaskList early = new TaskList("MF", Map.of("weekday", "E"));

    assertThat(PinBoard.EMPTY.faultsOf(early, weekOffInThree)).isEmpty();
    assertThat(PinBoard.EMPTY.faultsOf(early.withLeave(Map.of("winter", "W1")), weekOffInThree))
        .isNotEmpty();
  }

  @Test
  void aListWhoseDutyHasGoneSaysSo() {
    assertThat(board.faultsOf(new TaskList("MF", Map.of("weekday", "9")), scenario))
        .extracting(Message::key)
        .containsExactly("fault.unknownDuty");
  }
}
