package org.cuadrante.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;
import static org.cuadrante.model.Turns.block;
import static org.cuadrante.model.Turns.turn;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DutyIndex;
import org.cuadrante.model.Leftovers;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.ScenarioBuilder;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A regular's list over four weeks, of which the third begins a new term on its Wednesday. */
class LeaveAndTermsTest {
  private static final LocalDate TERM = MONDAY.plusDays(16);
  private static final TaskList EARLY = new TaskList("Mon-Fri", Map.of("weekday", "early"));

  private final ScenarioBuilder depot =
      aScenario()
          .pattern("Mon-Fri", "DDDDD..")
          .pattern("Tue-Sat", ".DDDDD.")
          .type(
              "weekday",
              duty("early", "North", "06:00", "14:00"),
              duty("day", "North", "08:00", "16:00"),
              duty("later", "North", "08:01", "16:00"),
              duty("late", "North", "15:00", "23:00"),
              duty("south", "South", "06:00", "14:00"))
          .type("weekend", duty("early", "North", "06:00", "14:00"))
          .weeks(4, "weekday", "weekend", "weekend");

  @ParameterizedTest
  @CsvSource({"early, 0", "day, 0", "later, 1", "late, 1", "south, 1"})
  void aTermMayBringAnyDutyAndAnotherPlaceOrHourIsAMove(String duty, int moves) {
    TaskList list = EARLY.withChange(TERM, Map.of("weekday", duty));

    assertThat(faults(withTerm(), list)).isEmpty();
    assertThat(new TaskListCheck(withTerm()).moves(list)).isEqualTo(moves);
  }

  @Test
  void aChangeLastsUntilTheNextAndMovingBackIsAMoveToo() {
    LocalDate last = MONDAY.plusWeeks(3);
    Scenario scenario = depot.build().withTerms(List.of(MONDAY.plusWeeks(1), TERM, last));
    TaskList list =
        EARLY
            .withChange(MONDAY.plusWeeks(1), Map.of("weekday", "south"))
            .withChange(last, EARLY.duties());

    assertThat(new DutyIndex(scenario).drivenBy(list))
        .filteredOn(driven -> driven.duty().id().equals("south"))
        .hasSize(10);
    assertThat(new TaskListCheck(scenario).moves(list)).isEqualTo(2);
  }

  @Test
  void restRunsAcrossTheTerms() {
    TaskList list =
        new TaskList("Mon-Fri", Map.of("weekday", "late")).withChange(TERM, EARLY.duties());

    assertThat(faults(withTerm(), list))
        .containsExactly("Only 7:00 of rest before duty early on 2027-01-20; 12:00 is required.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      south | early | Its duties sign on at more than one place: South, North.
      late  | early | Its starts run from 06:00 to 15:00; they may be at most 2:00 apart.
      early |       | Pattern Tue-Sat works “weekend”, but the line has no duty for it.
      """)
  void withinATermTheListMustBeValid(String weekday, String weekend, String fault) {
    TaskList list =
        new TaskList("Tue-Sat", Map.of("weekday", "early", "weekend", "early"))
            .withChange(
                TERM,
                weekend == null
                    ? Map.of("weekday", weekday)
                    : Map.of("weekday", weekday, "weekend", weekend));

    assertThat(faults(withTerm(), list)).contains("Term from 2027-01-20: " + fault);
  }

  @Test
  void dutiesChangeOnlyWhenATermStarts() {
    assertThat(faults(withTerm(), EARLY.withChange(TERM.plusDays(1), EARLY.duties())))
        .containsExactly("Its duties change on 2027-01-21, when no term starts.");
  }

  @Test
  void aRegularsDutiesDuringLeaveAreLeftOver() {
    TaskList list = EARLY.withLeave(Map.of("Winter", "1"));
    Leftovers left = new Leftovers(withLeave(), List.of(list));

    assertThat(faults(withLeave(), list)).isEmpty();
    assertThat(new DutyIndex(withLeave()).drivenBy(list))
        .extracting(DatedDuty::date)
        .hasSize(15)
        .startsWith(MONDAY.plusWeeks(1));
    assertThat(left.on(MONDAY)).hasSize(5);
    assertThat(left.on(MONDAY.plusWeeks(1))).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Winter | 9 | There is no turn “9” in the leave block “Winter”.
      Summer | 1 | It takes no turn of the leave block “Winter”.
      Summer | 1 | There is no leave block “Summer”.
      """)
  void aListTakesOneTurnOfEveryBlockAndNoOther(String block, String turn, String fault) {
    assertThat(faults(withLeave(), EARLY.withLeave(Map.of(block, turn)))).contains(fault);
  }

  @Test
  void aTypeThatIsOnlyMetDuringLeaveNeedsNoDuty() {
    depot.type("fair", duty("1", "South", "10:00", "18:00")).date(MONDAY, "fair");

    assertThat(faults(withLeave(), EARLY.withLeave(Map.of("Winter", "1")))).isEmpty();
    assertThat(faults(withLeave(), EARLY.withLeave(Map.of("Winter", "2"))))
        .containsExactly("Pattern Mon-Fri works “fair”, but the line has no duty for it.");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 0"})
  void aWeekendOnLeaveIsAWeekendOff(String turn, int faults) {
    Scenario scenario = withLeave().withRules(depot.build().rules().withMaxWeekendsInARow(2));
    TaskList list = new TaskList("Tue-Sat", Map.of("weekday", "early", "weekend", "early"));

    assertThat(faults(scenario, list.withLeave(Map.of("Winter", turn)))).hasSize(faults);
  }

  private Scenario withTerm() {
    return depot.build().withTerms(List.of(TERM));
  }

  private Scenario withLeave() {
    return depot.build().withLeave(List.of(block("Winter", turn("1", 0, 6), turn("2", 7, 13))));
  }

  private static List<String> faults(Scenario scenario, TaskList list) {
    return new TaskListCheck(scenario).faults(list).stream().map(Message::toString).toList();
  }
}
