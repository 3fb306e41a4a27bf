package org.cuadrante.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.cuadrante.model.Scenario;
import org.cuadrante.solver.BruteForce;
import org.cuadrante.solver.SmallDepots;
import org.cuadrante.solver.bound.RegularsBound;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.problem.ReliefNeeds;
import org.cuadrante.solver.problem.Selection;
import org.cuadrante.solver.problem.Task;

/** The exact search on its own, with no selection from the annealing to start from. */
class ProverTest {

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(tries = 120, seed = "7", shrinking = ShrinkingMode.OFF)
  void findsAndProvesTheOptimumFromNothing(@ForAll("seeds") long seed) {
    Scenario drawn = SmallDepots.of(seed).withObjective(SmallDepots.anyObjective(seed));
    Scenario fit = drawn.withRules(drawn.rules().withReliefMustFit(true));
    Scenario scenario =
        seed % 2 == 0 && new ReliefNeeds(new Problem(fit)).metBy(List.of()) ? fit : drawn;
    BruteForce all = new BruteForce(scenario);
    Problem problem = new Problem(scenario);
    Task task = Task.of(problem, new ReliefNeeds(problem), Selection.of(List.of()));
    Prover prover = new Prover(task, problem.drivers());
    Budget budget = Budget.of(Duration.ofMinutes(10), null, () -> false);

    prover.proveOptimal(budget);

    Selection best = task.frontier().best();
    assertThat(prover.optimal(best)).isTrue();
    assertThat(all.figuresOf(best.regulars().stream().map(problem::taskList).toList()))
        .usingComparator(all.goals())
        .isEqualTo(all.best());
    assertThat(prover.mostRegulars()).isGreaterThanOrEqualTo(all.mostRegulars());
    assertThat(RegularsBound.of(problem, task.needs(), budget))
        .isBetween(all.mostRegulars(), problem.sizing().mostRegulars());
  }
}
