package org.cuadrante.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;
import static org.cuadrante.model.Turns.block;
import static org.cuadrante.model.Turns.turn;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.model.Assignment;
import org.cuadrante.model.Plan;
import org.cuadrante.model.PlanSummary;
import org.cuadrante.model.ReliefRoster;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.ScenarioBuilder;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.WorkLimit;
import org.cuadrante.model.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One duty of eight hours a day for a week: two drivers, and a fair share of 1,680 minutes. */
class PlanCheckTest {
  private static final TaskList WEEKDAYS = new TaskList("Mon-Fri", Map.of("day", "1"));

  private final ScenarioBuilder depot =
      aScenario()
          .type("day", duty("1", "North", "08:00", "16:00"))
          .holidayType("holiday", duty("1", "North", "08:00", "16:00"))
          .weeks(1, "day", "day", "day")
          .pattern("Mon-Fri", "DDDDD..")
          .pattern("Wed-Sun", "..DDDDD")
          .pattern("weekend", ".....DD");

  @Test
  void aLawfulPlanHasNoFaults() {
    assertThat(faults(plan(720, 720, List.of(WEEKDAYS), relief(5, 6)))).isEmpty();
  }

  @Test
  void theEmptySelectionIsLawful() {
    assertThat(faults(plan(0, 0, List.of(), relief(0, 1, 2, 3), relief(4, 5, 6)))).isEmpty();
  }

  @Test
  void everyDutyNeedsADriver() {
    assertThat(faults(plan(720, 720, List.of(WEEKDAYS), relief(5))))
        .containsExactly("2027-01-10: Duty 1 has no driver.");
  }

  @Test
  void noDutyHasTwoRegulars() {
    assertThat(
            faults(plan(720, 1440, List.of(WEEKDAYS, new TaskList("Wed-Sun", Map.of("day", "1"))))))
        .hasSize(3)
        .allMatch(fault -> fault.endsWith("more than one line: 1, 2."));
  }

  @Test
  void aReliefDriverDoesNotDoubleARegular() {
    assertThat(faults(plan(720, 720, List.of(WEEKDAYS), relief(4, 5, 6))))
        .singleElement()
        .asString()
        .startsWith("2027-01-08: Duty 1 is on more than one line");
  }

  @Test
  void aRegularWhoHasAHolidayOffLeavesItsDutyOver() {
    depot.date(MONDAY, "holiday");
    Plan plan =
        plan(
            720,
            960,
            List.of(WEEKDAYS, new TaskList("weekend", Map.of("day", "1"))),
            new ReliefRoster(List.of(new Assignment(MONDAY, "holiday", "1"))));
    assertThat(faults(plan))
        .singleElement()
        .asString()
        .startsWith("2027-01-04: The regulars leave 1");
  }

  @Test
  void aReliefDriverKeepsToTheCapOnDuties() {
    assertThat(faults(plan(0, 0, List.of(), relief(0, 1, 2, 4, 5, 6), relief(3))))
        .containsExactly("Line 1: 6 duties, where a relief driver drives at most 5.");
  }

  @Test
  void aReliefDriverKeepsToTheDaysInARow() {
    depot.rules(new Rules(120, 720, 3, null, false));
    assertThat(faults(plan(0, 0, List.of(), relief(3, 2, 1, 0), relief(4, 5, 6))))
        .singleElement()
        .asString()
        .startsWith("Line 1: 4 days in a row");
  }

  @Test
  void theReliefMayExceedTheHeadcountUnlessItMustFit() {
    Plan plan = plan(720, 720, List.of(WEEKDAYS), relief(5), relief(6));
    assertThat(faults(plan)).isEmpty();
    depot.rules(new Rules(120, 720, 6, null, true));
    assertThat(faults(plan)).singleElement().asString().startsWith("The plan has 2 relief drivers");
  }

  @ParameterizedTest
  @CsvSource({"720, 0", "719, 1"})
  void theReliefHasAToleranceOfItsOwn(int minutes, int faults) {
    depot.rules(new Rules(120, 720, 6, null, true).withMaxReliefDeviationMinutes(minutes));
    assertThat(faults(plan(720, 720, List.of(WEEKDAYS), relief(5, 6))))
        .hasSize(faults)
        .allMatch(fault -> fault.startsWith("Line 2: Its hours are 12:00 from the fair share"));
  }

  @Test
  void workingTimeBindsRegularsAndReliefAlike() {
    depot.rules(
        new Rules(120, 720, 6, null, false).withWorkLimits(List.of(new WorkLimit(2, 15 * 60))));
    assertThat(faults(plan(720, 720, List.of(WEEKDAYS), relief(5, 6))))
        .containsExactly(
            "Line 1: 16:00 of work in the 2 days up to 2027-01-05; at most 15:00 is allowed.",
            "Line 2: 16:00 of work in the 2 days up to 2027-01-10; at most 15:00 is allowed.");
  }

  @Test
  void aGapInTheDatesIsTimeOff() {
    depot
        .rules(new Rules(120, 720, 3, null, false).withMaxWeekendsInARow(1))
        .date(MONDAY.plusDays(8), "day")
        .date(MONDAY.plusDays(19), "day");
    assertThat(faults(plan(0, 0, List.of(), relief(0, 1, 2), relief(4, 5, 6, 8, 19), relief(3))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Monday |
      Sunday | Line 2: It has a duty on 2027-01-10, during its leave.
      Friday | Line 2: There is no turn “Friday” in the leave block “B”.
      """)
  void aReliefDriverTakesATurnOfLeaveAndDrivesNothingInIt(String turn, String fault) {
    Scenario scenario =
        depot.build().withLeave(List.of(block("B", turn("Monday", 0, 0), turn("Sunday", 6, 6))));
    Plan plan =
        plan(
            720,
            720,
            List.of(WEEKDAYS.withLeave(Map.of("B", "Sunday"))),
            new ReliefRoster(relief(5, 6).assignments(), Map.of("B", turn)));
    assertThat(PlanCheck.faults(scenario, plan).stream().map(Message::toString))
        .containsExactlyElementsOf(Stream.ofNullable(fault).toList());
  }

  @Test
  void aDutyOutsideTheHorizonIsNamed() {
    assertThat(faults(plan(720, 720, List.of(WEEKDAYS), relief(5, 6, 7))))
        .containsExactly("Line 2: 2027-01-11 does not have the kind of day “day”.");
  }

  @Test
  void theSummaryMustBeTrue() {
    Plan boastful = plan(700, 720, List.of(WEEKDAYS), relief(5, 6));
    assertThat(faults(boastful))
        .containsExactly("The summary says that worstDeviationMinutes is 700.00; it is 720.00.");
    assertThatThrownBy(() -> PlanCheck.requireLawful(depot.build(), boastful))
        .isInstanceOf(IllegalStateException.class);
  }

  private static ReliefRoster relief(int... daysAfterMonday) {
    return new ReliefRoster(
        IntStream.of(daysAfterMonday)
            .mapToObj(day -> new Assignment(MONDAY.plusDays(day), "day", "1"))
            .toList());
  }

  private static Plan plan(int worst, int total, List<TaskList> regulars, ReliefRoster... relief) {
    return new Plan(
        new PlanSummary(
            2,
            regulars.size(),
            relief.length,
            BigDecimal.valueOf(worst),
            BigDecimal.valueOf(total),
            false),
        regulars,
        List.of(relief));
  }

  private List<String> faults(Plan plan) {
    return PlanCheck.faults(depot.build(), plan).stream().map(Message::toString).toList();
  }
}
