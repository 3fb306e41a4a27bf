package org.cuadrante.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.util.List;
import java.util.Map;
import org.cuadrante.model.Plan;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.text.InvalidInputException;
import org.junit.jupiter.api.Test;

/** Solving around pinned lists, and from an earlier plan. */
class StartTest {

  private static final Scenario DEPOT =
      aScenario()
          .pattern("mon-fri", "DDDDD..")
          .pattern("tue-sat", ".DDDDD.")
          .weeks(2, "weekday", "weekend", "weekend")
          .type(
              "weekday",
              duty("A", "North", "06:00", "14:00"),
              duty("B", "North", "07:00", "14:00"),
              duty("C", "North", "15:00", "22:00"))
          .type(
              "weekend", duty("S", "North", "06:00", "10:00"), duty("T", "North", "06:00", "13:00"))
          .build()
          .withDrivers(5);

  private static final TaskList A = new TaskList("mon-fri", Map.of("weekday", "A"));
  private static final TaskList B = new TaskList("mon-fri", Map.of("weekday", "B"));
  private static final TaskList C = new TaskList("mon-fri", Map.of("weekday", "C"));

  private static Plan solve(Scenario scenario, List<TaskList> pinned, List<TaskList> earlier) {
    return Solves.solve(scenario, 500_000, new Start(pinned, earlier)).plan();
  }

  @Test
  void aPinnedListStaysThoughThereAreBetterOnes() {
    assertThat(solve(DEPOT, List.of(), List.of()).regulars()).doesNotContain(A);

    Plan plan = solve(DEPOT, List.of(A), List.of());

    assertThat(plan.regulars()).startsWith(A).hasSize(3);
    assertThat(plan.summary().provenOptimal()).isFalse();
  }

  @Test
  void badPinsAreRefusedByName() {
    List<TaskList> pins =
        List.of(
            A,
            A,
            new TaskList("gone", Map.of()),
            new TaskList("tue-sat", Map.of("weekday", "C", "weekend", "S")));

    assertThatThrownBy(() -> solve(DEPOT, pins, List.of()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(
            "Pinned line 2 (mon-fri: A): It would drive duty A on the same dates as pinned line 1.")
        .hasMessageContaining("Pinned line 3 (gone: ): It names a pattern")
        .hasMessageContaining("Duties C and S start too far apart.");
  }

  @Test
  void pinsThatLeaveADateUncoveredAreRefused() {
    assertThat(Solver.pinProblems(DEPOT, List.of(A, B, C))).isEmpty();
    assertThat(Solver.pinProblems(DEPOT.withDrivers(4), List.of(A, B, C)))
        .singleElement()
        .asString()
        .contains("can spare 2 drivers");
  }

  @Test
  void earlierListsAreKeptUnlessTheDataForbidsIt() {
    TaskList withAGoneDuty = new TaskList("mon-fri", Map.of("weekday", "gone"));
    TaskList withAGoneType = new TaskList("mon-fri", Map.of("weekday", "B", "gone", "X"));

    assertThat(
            solve(
                    DEPOT,
                    List.of(),
                    List.of(withAGoneDuty, A, withAGoneType, new TaskList("gone", Map.of())))
                .regulars())
        .contains(A, B)
        .hasSize(3);
  }

  @Test
  void onlyAsManyEarlierListsAreDroppedAsTheHeadcountRequires() {
    List<TaskList> regulars = solve(DEPOT.withDrivers(4), List.of(), List.of(A, B, C)).regulars();

    assertThat(regulars).filteredOn(List.of(A, B, C)::contains).hasSize(2);
  }

  @Test
  void aPinGoesBeforeAnEarlierList() {
    TaskList pin = new TaskList("tue-sat", Map.of("weekday", "A", "weekend", "T"));

    assertThat(solve(DEPOT, List.of(pin), List.of(A, B)).regulars())
        .contains(pin, B)
        .doesNotContain(A);
  }
}
