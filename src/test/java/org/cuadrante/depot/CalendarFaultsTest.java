package org.cuadrante.depot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.check.TaskListCheck;
import org.cuadrante.model.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes about dates and clocks that rostering software is known to make. */
class CalendarFaultsTest {
  @Test
  void mondayToFridayStaysSoWhenTheHorizonBeginsOnAFriday() {
    DepotContents depot = DepotContents.of(ExampleDepots.week(5, 0, 0).build(), Locale.ENGLISH);
    Scenario scenario =
        depot.withCalendar(depot.calendar().withHorizon(DateRange.ofYear(2027))).scenario();

    assertThat(scenario.dates().first().getDayOfWeek()).isEqualTo(DayOfWeek.FRIDAY);
    assertThat(scenario.periodsWorked(scenario.patterns().get(0)))
        .isEqualTo(Map.of("weekday", 261));
  }

  @ParameterizedTest
  @CsvSource({"2027-03-20, true", "2027-03-27, false"})
  void theNightOnWhichClocksGoForwardIsAnHourShort(LocalDate saturday, boolean rested) {
    assertThat(
            faults(
                    saturday,
                    duty("1", "Garage", "14:00", "22:00"),
                    duty("2", "Garage", "10:00", "18:00"))
                .isEmpty())
        .isEqualTo(rested);
  }

  @ParameterizedTest
  @CsvSource({"13:09, false", "13:10, true"})
  void restRunsFromTheRealEndOfADutyThatCrossesMidnight(String nextStart, boolean rested) {
    assertThat(
            faults(
                    MONDAY,
                    duty("1", "Garage", "17:00", "25:10"),
                    duty("2", "Garage", nextStart, "20:00"))
                .isEmpty())
        .isEqualTo(rested);
  }

  @Test
  void aDutyThatCrossesMidnightCountsOnceOnItsServiceDate() {
    Sizing sizing =
        Sizing.of(
            twoDays(
                MONDAY,
                duty("1", "Garage", "18:00", "26:00"),
                duty("2", "Garage", "15:00", "20:00")));

    assertThat(sizing.busiestDate()).isEqualTo(1);
    assertThat(sizing.fairShare().totalWork()).isEqualTo(13 * 60);
  }

  private static List<Message> faults(LocalDate date, Duty first, Duty second) {
    return new TaskListCheck(twoDays(date, first, second))
        .faults(new TaskList("Always", Map.of("first", first.id(), "second", second.id())));
  }

  private static Scenario twoDays(LocalDate date, Duty first, Duty second) {
    Scenario typed =
        aScenario()
            .rules(new Rules(600, 720, 6, null, false))
            .pattern("Always", "D")
            .type("first", first)
            .type("second", second)
            .date(date, "first")
            .date(date.plusDays(1), "second")
            .build();
    return DepotContents.of(typed, Locale.ENGLISH).scenario();
  }
}
