package org.cuadrante.solver.rota;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.WorkLimit;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.SolverThreads;
import org.cuadrante.solver.problem.WorkRange;
import org.cuadrante.solver.rota.CycleAnnealer.Found;
import org.jspecify.annotations.Nullable;

/** The annealing of a rota on all threads: first until it is lawful, and then for its drivers. */
public final class CycleSearch {

  /** The steps of the first cooling, for each cell. */
  private static final long FIRST_STEPS_A_CELL = 500;

  /** Each cooling is so many times as long as the one before. */
  private static final int GROWTH = 5;

  /**
   * A cooling that gains less than this share of the cost shows that a longer one is not worth it.
   */
  private static final double WORTHWHILE_GAIN = 0.005;

  /** One cooling can be unlucky, so the search ends only after so many in a row gained nothing. */
  private static final int FRUITLESS_COOLINGS = 2;

  private final RotaCycle cycle;
  private final FirstCells first;
  private final UnrolledRules rules;
  private final SolverThreads threads;
  private final List<SplittableRandom> randoms;
  private final List<Mending> mendings;

  /**
   * A search that begins from some cells.
   *
   * @param limits the limits on work that the rota must keep by itself
   */
  public CycleSearch(
      RotaCycle cycle, FirstCells first, List<WorkLimit> limits, SolverThreads threads, long seed) {
    this.cycle = cycle;
    this.first = first;
    this.threads = threads;
    rules = new UnrolledRules(cycle, limits);
    randoms =
        new SplittableRandom(seed)
            .splits(threads.size())
            .map(SplittableRandom.class::cast)
            .toList();
    mendings =
        randoms.stream()
            .map(random -> new Mending(cycle, first, first.cells(), rules, random))
            .toList();
  }

  /** Lawful cells, if they are found in time. Each call goes on from where the last one stood. */
  public Optional<int[]> lawful(Budget budget) {
    AtomicReference<int @Nullable []> found = new AtomicReference<>();
    threads.run(
        budget.until(() -> found.get() != null),
        (member, own) -> {
          if (mendings.get(member).run(own)) {
            found.compareAndSet(null, mendings.get(member).closest());
          }
        });
    return Optional.ofNullable(found.get());
  }

  /** The cells with the fewest faults that {@link #lawful} has met. */
  public int[] closest() {
    return mendings.get(0).closest();
  }

  /**
   * The best cells that can be made of lawful ones. It cools them again and again, each time for
   * longer, until the budget is spent or longer coolings have brought nothing.
   */
  public int[] improved(int[] lawful, Budget budget) {
    if (new UnrolledRow(rules, lawful).faults() > 0) {
      // Choco found them, and they need the hour that the annealing gives up to the clocks.
      return lawful;
    }
    Visits visits = new Visits(cycle);
    Found best = annealer(lawful, visits, 0).best();
    long steps = FIRST_STEPS_A_CELL * cycle.length();
    double shareOfTheLast = 0;
    for (int fruitless = 0; fruitless < FRUITLESS_COOLINGS && !budget.over(); steps *= GROWTH) {
      double began = budget.progress();
      boolean last = began + shareOfTheLast * GROWTH * (1 + GROWTH / 2.0) > 1;
      Found found = cooled(best, visits, last ? budget.part(1) : budget.part(1).atMost(steps));
      shareOfTheLast = budget.progress() - began;
      boolean gained = found.cost() < (1 - WORTHWHILE_GAIN) * best.cost() || !found.withinHours();
      best = found;
      fruitless = gained ? 0 : fruitless + 1;
    }
    return best.cells();
  }

  private Found cooled(Found from, Visits visits, Budget budget) {
    Found[] found = new Found[threads.size()];
    Arrays.fill(found, from);
    threads.run(
        budget, (member, own) -> found[member] = annealer(from.cells(), visits, member).run(own));
    return Stream.of(found).reduce(from, (one, other) -> other.beats(one) ? other : one);
  }

  private CycleAnnealer annealer(int[] cells, Visits visits, int member) {
    return new CycleAnnealer(
        cycle, first, cells, rules, new Fairness(visits, hoursBeforeLeave()), randoms.get(member));
  }

  /** The hours that the rules allow a driver, with those that leave will take away added back. */
  private @Nullable WorkRange hoursBeforeLeave() {
    WorkRange allowed = cycle.problem().regularWork();
    if (allowed.least() == 0 && allowed.most() == Integer.MAX_VALUE) {
      return null;
    }
    Sizing sizing = cycle.problem().sizing();
    double more = (double) sizing.periods() / Math.max(1, sizing.periods() - sizing.leavePeriods());
    return new WorkRange(Math.round(more * allowed.least()), Math.round(more * allowed.most()));
  }
}
