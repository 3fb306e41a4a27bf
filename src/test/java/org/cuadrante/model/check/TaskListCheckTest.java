package org.cuadrante.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.ScenarioBuilder;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The six rules of a valid task list, each at its boundary. */
class TaskListCheckTest {
  private final ScenarioBuilder depot =
      aScenario()
          .type(
              "weekday",
              duty("W", "North", "08:00", "16:00"),
              duty("long", "North", "08:00", "20:01"))
          .type(
              "saturday",
              duty("S", "North", "10:00", "18:00"),
              duty("elsewhere", "South", "08:00", "16:00"),
              duty("later", "North", "10:01", "18:00"))
          .type("sunday", duty("U", "North", "08:00", "16:00"))
          .holidayType("holiday", duty("H", "North", "08:00", "16:00"))
          .weeks(1, "weekday", "saturday", "sunday")
          .date(MONDAY.plusDays(3), "holiday")
          .pattern("Tue-Sat", ".DDDDD.");

  @Test
  void aListWithinEveryRuleHasNoFaults() {
    assertThat(faults(Map.of("weekday", "W", "saturday", "S", "holiday", "H"))).isEmpty();
  }

  @Test
  void allItsDutiesSignOnAtOnePlace() {
    assertThat(faults(Map.of("weekday", "W", "saturday", "elsewhere")))
        .containsExactly("fault.places");
  }

  @Test
  void itsStartsLieWithinTheSpread() {
    assertThat(faults(Map.of("weekday", "W", "saturday", "later")))
        .containsExactly("fault.startSpread");
  }

  @Test
  void onlyStartsOfTheSameShiftAreCompared() {
    Scenario shifts =
        aScenario()
            .twoShifts()
            .type(
                new PeriodType("early", 'M', false, List.of(duty("E", "North", "06:00", "14:00"))))
            .type(new PeriodType("late", 'A', false, List.of(duty("L", "North", "14:00", "22:00"))))
            .weeks(1, "early+late", "early+late", "early+late")
            .pattern("P", "MMMAA..")
            .build();
    assertThat(
            new TaskListCheck(shifts).faults(new TaskList("P", Map.of("early", "E", "late", "L"))))
        .isEmpty();
  }

  @Test
  void itHasADutyForEveryTypeThatItsPatternWorks() {
    assertThat(faults(Map.of("weekday", "W"))).containsExactly("fault.noDutyForType");
  }

  @Test
  void aMidweekHolidayMayBeGivenOff() {
    assertThat(faults(Map.of("weekday", "W", "saturday", "S"))).isEmpty();
  }

  @Test
  void itHasNoDutyForATypeThatItsPatternNeverWorks() {
    assertThat(faults(Map.of("weekday", "W", "saturday", "S", "sunday", "U")))
        .containsExactly("fault.typeNeverWorked");
  }

  @Test
  void itLeavesEnoughRestBetweenDuties() {
    assertThat(faults(Map.of("weekday", "long", "saturday", "S"))).containsExactly("fault.rest");
  }

  /** The list works 1,920 minutes, and the fair share is 7,203 ÷ 3 = 2,401. */
  @ParameterizedTest
  @CsvSource({"481,0", "480,1"})
  void itsHoursLieWithinTheTolerance(int tolerance, int expected) {
    depot.rules(new Rules(120, 720, 6, tolerance, false));
    assertThat(faults(Map.of("weekday", "W", "saturday", "S")))
        .isEqualTo(Collections.nCopies(expected, "fault.deviation"));
  }

  @Test
  void anUnknownDutyIsNamedBeforeAnyRuleIsTried() {
    assertThat(faults(Map.of("weekday", "S"))).containsExactly("fault.unknownDuty");
  }

  private List<String> faults(Map<String, String> duties) {
    return new TaskListCheck(depot.build())
        .faults(new TaskList("Tue-Sat", duties)).stream().map(Message::key).toList();
  }
}
