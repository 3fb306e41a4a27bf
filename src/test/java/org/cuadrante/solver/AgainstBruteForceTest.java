package org.cuadrante.solver;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.check.PlanCheck;
import org.cuadrante.model.check.TaskListCheck;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.problem.ReliefNeeds;

/** The solver's plans, bounds and proofs, on random depots whose every selection has been tried. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class AgainstBruteForceTest {

  private static final long AMPLE = 20_000_000;

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(tries = 40, seed = "1")
  void provesTheOptimumUnderEveryObjective(@ForAll("seeds") long seed) {
    Scenario scenario = SmallDepots.of(seed).withObjective(SmallDepots.anyObjective(seed));
    BruteForce all = new BruteForce(scenario);

    Outcome outcome = Solves.solve(scenario, AMPLE);

    assertThat(all.figuresOf(outcome.plan().regulars()))
        .usingComparator(all.goals())
        .isEqualTo(all.best());
    assertThat(outcome.plan().summary().provenOptimal()).isTrue();
    assertThat(outcome.regularsBound()).isGreaterThanOrEqualTo(all.mostRegulars());
  }

  @Property(tries = 80, seed = "2")
  void claimsNoFalseProofWhenCutShort(@ForAll("seeds") long seed) {
    Scenario scenario = SmallDepots.of(seed).withObjective(SmallDepots.anyObjective(seed));
    BruteForce all = new BruteForce(scenario);

    Outcome outcome = Solves.solve(scenario, Math.floorMod(seed, 20_000));

    int gap = all.goals().compare(all.figuresOf(outcome.plan().regulars()), all.best());
    assertThat(gap).isBetween(0, outcome.plan().summary().provenOptimal() ? 0 : Integer.MAX_VALUE);
    assertThat(outcome.regularsBound()).isGreaterThanOrEqualTo(all.mostRegulars());
  }

  @Property(tries = 30, seed = "3")
  void fitsTheHeadcountOrSaysThatItDoesNot(@ForAll("seeds") long seed) {
    Scenario scenario = Solves.mustFit(SmallDepots.of(seed));
    BruteForce all = new BruteForce(scenario);

    Outcome outcome = Solves.solve(scenario, 400_000);

    Misfit misfit = outcome.misfit();
    if (misfit != null) {
      assertThat(misfit.leastHeadcount()).isGreaterThan(misfit.drivers());
      assertThat(misfit.forbiddenBy().isEmpty()).isEqualTo(!all.feasible().isEmpty());
    } else if (outcome.plan().summary().provenOptimal()) {
      assertThat(all.figuresOf(outcome.plan().regulars())).isEqualTo(all.best());
    } else {
      assertThat(all.feasible()).contains(all.figuresOf(outcome.plan().regulars()));
    }
  }

  @Property(tries = 8, seed = "4")
  void tradeoffHasTheLeastWorstDeviationForEveryCount(@ForAll("seeds") long seed) {
    Scenario scenario = SmallDepots.of(seed);
    BruteForce all = new BruteForce(scenario);
    Map<Integer, Long> least =
        all.feasible().stream()
            .filter(figures -> figures.regulars() > 0 || all.mostRegulars() == 0)
            .collect(toMap(BruteForce.Figures::regulars, BruteForce.Figures::worst, Math::min));

    List<TradeoffPoint> points =
        Solves.SOLVER.tradeoff(scenario, Solves.steps(AMPLE), SolveMonitor.NONE);

    assertThat(
            points.stream()
                .collect(
                    toMap(
                        TradeoffPoint::regulars,
                        point -> all.figuresOf(point.plan().regulars()).worst())))
        .isEqualTo(least);
    assertThat(points)
        .allMatch(
            point -> point.provenOptimal() && PlanCheck.faults(scenario, point.plan()).isEmpty());
  }

  @Property(tries = 60, seed = "5")
  void acceptsAsAPinExactlyTheListsThatTheCheckAccepts(@ForAll("seeds") long seed) {
    Scenario scenario = SmallDepots.of(seed).withDrivers(20);
    TaskListCheck check = new TaskListCheck(scenario);
    Problem problem = new Problem(scenario);
    ReliefNeeds needs = new ReliefNeeds(problem);

    for (TaskList list : BruteForce.allLists(scenario)) {
      assertThat(new FixedLists(problem, needs).takeValid(List.of(list)).isEmpty())
          .as("%s", list)
          .isEqualTo(check.faults(list).isEmpty());
    }
  }

  @Property(tries = 60, seed = "6")
  void blamesARuleOnlyWhenNoValidListHasTheDuty(@ForAll("seeds") long seed) {
    Scenario scenario = SmallDepots.of(seed);
    TaskListCheck check = new TaskListCheck(scenario);
    List<TaskList> valid =
        BruteForce.allLists(scenario).stream()
            .filter(list -> check.faults(list).isEmpty())
            .toList();
    Set<UnheldDuty.Obstacle> ofThePlan =
        Set.of(UnheldDuty.Obstacle.TAKEN, UnheldDuty.Obstacle.RELIEF, UnheldDuty.Obstacle.CHOICE);

    for (UnheldDuty unheld : WhyNot.explain(scenario, Solves.solve(scenario, 2000).plan())) {
      assertThat(ofThePlan.contains(unheld.obstacle()))
          .as("%s", unheld)
          .isEqualTo(
              valid.stream()
                  .anyMatch(
                      list -> unheld.duty().id().equals(list.duties().get(unheld.periodType()))));
    }
  }
}
