package org.cuadrante.solver;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuadrante.model.Rotas.LAWFUL;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;
import static org.cuadrante.solver.RotaDepots.RULES;
import static org.cuadrante.solver.RotaDepots.duties;
import static org.cuadrante.solver.RotaDepots.weeks;
import static org.cuadrante.solver.Solves.SOLVER;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cuadrante.model.Life;
import org.cuadrante.model.Line;
import org.cuadrante.model.Plan;
import org.cuadrante.model.Roster;
import org.cuadrante.model.Rota;
import org.cuadrante.model.RotaCell;
import org.cuadrante.model.RotaRules;
import org.cuadrante.model.RotaRules.Block;
import org.cuadrante.model.Rotas;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.StandardWeek;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.WorkLimit;
import org.cuadrante.model.check.ScenarioCheck;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.junit.jupiter.api.Test;

/** {@link Solves#solve} has every plan checked, so each of these tests also shows it lawful. */
class RotaSolveTest {

  private static final long STEPS = 150_000;

  private final Scenario plain = RotaDepots.plain(8, 12);

  private static Rota rotaOf(Outcome outcome) {
    return requireNonNull(outcome.plan().rota());
  }

  private static List<Line> rotating(Scenario scenario, Plan plan) {
    return Roster.of(scenario, plan).lines().subList(0, plan.rotating().size());
  }

  private static long spread(Scenario scenario, Plan plan) {
    List<Long> work = rotating(scenario, plan).stream().map(Line::work).toList();
    return Collections.max(work) - Collections.min(work);
  }

  private static void assertImpossible(Scenario scenario, Start start, String reason) {
    assertThat(ScenarioCheck.problems(scenario)).isEmpty();
    assertThatThrownBy(() -> Solves.solve(scenario, 5_000, start))
        .hasMessageContaining(reason)
        .isInstanceOfSatisfying(NoRotaException.class, none -> assertThat(none.proven()).isTrue());
  }

  @Test
  void anOrdinaryDepotGetsLevelHoursAndNoStartJumpsAndTheSameRotaEveryTime() {
    Plan plan = Solves.solve(plain, STEPS).plan();

    assertThat(plan.relief()).isEmpty();
    assertThat(spread(plain, plan)).isLessThan(12 * 60);
    assertThat(rotating(plain, plan))
        .map(line -> Life.of(plain, line.days()))
        .allMatch(life -> life.startJumps() == 0 && life.loneDaysOn() == 0);
    assertThat(Solves.solve(plain, STEPS).plan()).isEqualTo(plan);
  }

  @Test
  void aHolidayAndALighterSeasonNeedNoReliefAndKeepDriversNearTheirUsualTimes() {
    Scenario scenario =
        RotaDepots.withWeekdays(RotaDepots.builder(8, 12), weeks(4, 8), duties(6))
            .holidayType("holiday", duties(3))
            .date(MONDAY.plusDays(9), "holiday")
            .build()
            .withRota(RotaRules.NONE);

    Plan plan = Solves.solve(scenario, STEPS).plan();

    assertThat(plan.relief()).isEmpty();
    assertThat(spread(scenario, plan)).isLessThan(6 * 60);
    assertThat(rotating(scenario, plan))
        .allMatch(line -> Life.of(scenario, line.days()).startJumps() == 0);
  }

  @Test
  void leaveAndABusierSeasonGoToAFewReliefDrivers() {
    Scenario scenario =
        RotaDepots.withWeekdays(RotaDepots.builder(8, 12), weeks(10, 12), duties(10))
            .build()
            .withRota(RotaRules.NONE)
            .withLeave(RotaDepots.aWeekOfLeave(10));

    assertThat(Solves.solve(scenario, STEPS).plan().relief()).hasSize(2);
  }

  @Test
  void reliefThatDoesNotFitIsAMisfit() {
    Scenario scenario =
        RotaDepots.withWeekdays(RotaDepots.builder(8, 12), weeks(11, 12), duties(10))
            .rules(RULES.withReliefMustFit(true))
            .build()
            .withRota(RotaRules.NONE);

    Misfit misfit = requireNonNull(Solves.solve(scenario, 20_000).misfit());

    assertThat(misfit.drivers()).isEqualTo(10);
    assertThat(misfit.leastHeadcount()).isEqualTo(12);
  }

  @Test
  void theTolerancesOnHoursBindRotatingAndReliefDrivers() {
    Scenario scenario =
        plain
            .withLeave(RotaDepots.aWeekOfLeave(11))
            .withRules(
                RULES
                    .withReliefMustFit(true)
                    .withMaxDeviationMinutes(900)
                    .withMaxReliefDeviationMinutes(6_000));

    assertThat(Solves.solve(scenario, STEPS).misfit()).isNull();
  }

  @Test
  void aLimitOnWorkThatSpansAHolidayIsKeptOnTheCalendar() {
    Scenario scenario =
        RotaDepots.builder(8, 6)
            .rules(RULES.withWorkLimits(List.of(new WorkLimit(28, 8_750))))
            .holidayType("holiday", duties(8))
            .date(MONDAY.plusWeeks(3), "holiday")
            .build()
            .withRota(RotaRules.NONE);

    assertThat(new StandardWeek(scenario).limitsOnTheCycle()).isEmpty();
    assertThat(Solves.solve(scenario, STEPS).plan().rotating()).hasSize(10);
  }

  @Test
  void aGivenRotaIsLaidOutExactlyOrRefusedWithItsFaults() {
    Rota shifted = new Rota(MONDAY.minusWeeks(5), 3, LAWFUL.duties());
    Rota broken = LAWFUL.with(RotaCell.at(0), Optional.empty());

    assertThat(rotaOf(Solves.solve(Rotas.depot(), 1, Start.of(RotaStart.exactly(shifted)))))
        .isEqualTo(shifted);
    assertThatThrownBy(() -> Solves.solve(Rotas.depot(), 1, Start.of(RotaStart.exactly(broken))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Monday: These duties are on no line: E.");
  }

  @Test
  void pinnedCellsStayAndTheRestOfABrokenRotaIsMended() {
    Rota broken = Rotas.rota("LEX.E..", "L......", "...LL.E");
    Set<RotaCell> pins = Set.of(RotaCell.at(0), RotaCell.at(3), RotaCell.at(20));

    Rota found = rotaOf(Solves.solve(Rotas.depot(), 20_000, Start.of(new RotaStart(broken, pins))));

    assertThat(pins).allMatch(cell -> found.at(cell).equals(broken.at(cell)));
  }

  @Test
  void pinsThatBreakARuleByThemselvesAreRefusedByTheirCell() {
    Rota broken = Rotas.rota("LEX....", ".......", ".......");
    Set<RotaCell> pins = Stream.of(0, 1, 2, 3, 10).map(RotaCell::at).collect(toSet());

    assertThatThrownBy(() -> Solves.solve(Rotas.depot(), 1, Start.of(new RotaStart(broken, pins))))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            refused ->
                assertThat(refused.problems().toString())
                    .contains(
                        "Wednesday of line 1: That day has no duty “X”.",
                        "Tuesday of line 1: It breaks the rest of 12:00 between duties.",
                        "Thursday: 2 days off are pinned, and the duties leave room for 1."));
  }

  @Test
  void aGivenRotaWhoseHoursBreakTheToleranceIsNotLaidOut() {
    Scenario depot = Rotas.depot().withRules(Rotas.depot().rules().withMaxDeviationMinutes(900));

    assertThatThrownBy(() -> Solves.solve(depot, 1, Start.of(RotaStart.exactly(LAWFUL))))
        .isInstanceOf(NoRotaException.class)
        .hasMessageContaining(
            "Line 3: Its 105:00 of work are 1:20 outside the tolerance of 15:00 on hours.");
  }

  @Test
  void aBoundNamesTheRuleAndTheLinesThatItTakes() {
    assertImpossible(
        plain.withRules(RULES.withWorkLimits(List.of(new WorkLimit(7, 1800)))),
        Start.NONE,
        "No rota of 10 lines can keep the limit of 30:00 of work in 7 days: that takes at least 12 lines.");
    assertImpossible(
        plain.withDrivers(12).withRules(RULES.withMaxDeviationMinutes(60)),
        Start.NONE,
        "which breaks the tolerance of 1:00 on hours");
  }

  @Test
  void chocoNamesOnlyTheRulesThatClash() {
    RotaRules longBreaks = new RotaRules(null, null, new Block(3, 4), Map.of(), List.of("D.D"));
    assertImpossible(
        RotaDepots.plain(100, 4)
            .withRota(longBreaks.withLines(110))
            .withDrivers(120)
            .withRules(new Rules(180, 480, 12, null, false)),
        Start.NONE,
        "all of this: blocks of 3 to 4 days off.");

    assertImpossible(
        Rotas.depot().withRules(RULES.withMaxWeekendsInARow(1)),
        Start.of(
            new RotaStart(
                Rotas.rota(".....E.", ".......", "......."),
                Set.of(RotaCell.at(5), RotaCell.at(6)))),
        "all of this: the cells that must stay as they are, the limit of one weekend in a row.");
  }

  @Test
  void whatIsOnlyForRegularsIsRefusedPlainly() {
    Scenario depot = Rotas.depot();
    List<TaskList> lists = List.of(new TaskList("A", Map.of()));

    assertThat(WhyNot.explain(depot, Rotas.plan(depot, LAWFUL))).isEmpty();
    assertThat(Solver.pinProblems(depot, lists))
        .map(Message::key)
        .containsExactly("solver.rota.noLists");
    assertThatThrownBy(() -> Solves.solve(depot, 1, new Start(lists, List.of())))
        .hasMessageContaining("their lines cannot be pinned");
    assertThatThrownBy(() -> SOLVER.tradeoff(depot, Solves.steps(1), SolveMonitor.NONE))
        .hasMessageContaining("A rota has no regulars");
  }
}
