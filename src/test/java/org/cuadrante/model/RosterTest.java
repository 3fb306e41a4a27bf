package org.cuadrante.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RosterTest {
  private static final LocalDate WEDNESDAY = MONDAY.plusDays(2);
  private static final LocalDate SATURDAY = MONDAY.plusDays(5);

  private final Scenario scenario =
      aScenario()
          .type("day", duty("N", "North", "18:00", "26:00"))
          .holidayType("holiday", duty("H", "North", "18:00", "24:00"))
          .weeks(1, "day", "holiday", "day")
          .date(WEDNESDAY, "holiday")
          .pattern("Mon-Fri", "DDDDD..")
          .build();

  @Test
  void aDutyThatCrossesMidnightCountsOnceOnItsServiceDate() {
    Line line = roster(Map.of("day", "N")).line(1);
    assertThat(line.on(MONDAY.plusDays(4))).isPresent();
    assertThat(line.on(SATURDAY)).isEmpty();
    assertThat(line.work()).isEqualTo(4 * 480);
  }

  @Test
  void aHolidayIsWorkedOffOrOwed() {
    Roster working = roster(Map.of("day", "N", "holiday", "H"));
    Roster resting = roster(Map.of("day", "N"));
    assertThat(working.kindOfDay(working.line(1), WEDNESDAY)).isEqualTo(DayKind.HOLIDAY_WORKED);
    assertThat(resting.kindOfDay(resting.line(1), WEDNESDAY)).isEqualTo(DayKind.HOLIDAY_OFF);
    assertThat(working.kindOfDay(working.line(1), SATURDAY)).isEqualTo(DayKind.HOLIDAY_OWED);
    assertThat(working.count(working.line(1), DayKind.DAY_OFF)).isEqualTo(1);
  }

  @Test
  void anOwedHolidayAddsNothingToTheHours() {
    assertThat(roster(Map.of("day", "N", "holiday", "H")).line(1).work()).isEqualTo(4 * 480 + 360);
  }

  private Roster roster(Map<String, String> duties) {
    PlanSummary summary = new PlanSummary(2, 1, 0, BigDecimal.ZERO, BigDecimal.ZERO, false);
    return Roster.of(
        scenario, new Plan(summary, List.of(new TaskList("Mon-Fri", duties)), List.of()));
  }
}
