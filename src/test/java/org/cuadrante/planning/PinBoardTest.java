package org.cuadrante.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.util.List;
import java.util.Map;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.TaskList;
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
  void aListWhoseDutyHasGoneSaysSo() {
    assertThat(board.faultsOf(new TaskList("MF", Map.of("weekday", "9")), scenario))
        .extracting(Message::key)
        .containsExactly("fault.unknownDuty");
  }
}
