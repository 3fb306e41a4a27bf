package org.cuadrante.solver.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.Frontier;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.problem.ReliefNeed;
import org.cuadrante.solver.problem.Selection;
import org.cuadrante.solver.problem.Task;

/**
 * One thread's search. It pursues one goal at a time, starting from the best that any thread has
 * found, and offers its own finds to the frontier.
 */
public final class Annealer {

  /** A rebuilding costs about as much as this many exchanges, each of which is one step. */
  private static final int STEPS_A_REBUILD = 40;

  private static final int REBUILDS_A_ROUND = 24;
  private static final int NEEDS_LEARNT_AT_ONCE = 12;

  /** A small depot that has not won its regulars back in this many steps is better begun afresh. */
  private static final int STEPS_AN_ATTEMPT = 100_000;

  private final Task task;
  private final int mostRegulars;
  private final SplittableRandom random;
  private final TrialSelection trial;
  private final Exchange exchange;
  private final Rebuild rebuild;
  private final Refill refill;
  private final int roundsBetweenOffers;

  public Annealer(Task task, int mostRegulars, long seed) {
    this.task = task;
    this.mostRegulars = mostRegulars;
    Problem problem = task.problem();
    random = new SplittableRandom(seed);
    trial = new TrialSelection(problem, new NeedLedger(problem), task.fixed(), mostRegulars);
    trial.watch(
        task.needs().basic().stream()
            .filter(need -> need.spare() < (long) need.perDriver() * mostRegulars)
            .toList(),
        1);
    exchange = new Exchange(problem, trial, random);
    rebuild = new Rebuild(problem, trial, random);
    refill = new Refill(problem, trial, random);
    roundsBetweenOffers =
        problem.scenario().rules().reliefMustFit() ? 4 + problem.duties().size() / 40 : 1;
  }

  /** Offers a first selection, made of the lists that are easy to find. */
  public void firstLists(Budget budget) {
    Goal goal =
        new MoreRegulars(
            task.problem(),
            trial,
            task.fixed().size(),
            mostRegulars,
            task.problem().maxDeviation());
    trial.reset(List.of());
    rebuild.fill(mostRegulars, budget);
    goal.notice();
    offer(goal, 1);
  }

  /** Looks for a selection with more regulars than any so far, up to this many. */
  public void moreRegulars(int atMost, Budget budget) {
    int most = Math.min(atMost, mostRegulars);
    Frontier frontier = task.frontier();
    while (frontier.largest().size() < most && !budget.over()) {
      Selection start = frontier.largest();
      Goal goal =
          new MoreRegulars(
              task.problem(), trial, start.size(), most, task.problem().maxDeviation());
      // It starts again when another thread is ahead.
      pursue(
          goal,
          start,
          budget.until(
              () ->
                  frontier.largest().size()
                      > Math.min(most - 1, Math.max(start.size(), trial.size()))));
    }
  }

  /**
   * Lowers the worst deviation by dropping the lists that have it and winning their number back.
   * That can move a regular from one end of the depot to the other, which levelling seldom does. A
   * small depot that is stuck drops a random share of its other lists too.
   */
  public void replaceWorst(int regulars, Budget budget) {
    LongSupplier least = () -> task.frontier().with(regulars).map(Selection::worst).orElse(0L);
    boolean stuck = false;
    while (least.getAsLong() > task.fixed().worst() && !budget.over()) {
      Selection start = task.frontier().with(regulars).orElseThrow();
      boolean small = refill.prepare(start.worst() - 1);
      double kept = small && stuck ? random.nextDouble() : 1;
      Selection rest =
          Selection.of(
              start.regulars().stream()
                  .filter(regular -> regular.deviation() < start.worst())
                  .filter(regular -> random.nextDouble() < kept)
                  .toList());
      if (start.worst() > task.fixed().worst()) {
        Goal goal =
            new MoreRegulars(task.problem(), trial, regulars - 1, regulars, start.worst() - 1);
        Budget attempt = small ? budget.atMost(STEPS_AN_ATTEMPT) : budget;
        pursue(goal, rest, attempt.until(() -> least.getAsLong() < start.worst()));
        stuck = least.getAsLong() == start.worst();
      }
    }
  }

  /** Lowers the worst deviation of a selection, keeping its number of regulars. */
  public void lowerWorst(Selection start, Budget budget) {
    if (start.worst() > task.fixed().worst()) {
      pursue(new LevelHours(task, trial, start, true), start, budget);
    }
  }

  /** Lowers the total deviation, without raising the worst where that ranks first. */
  public void lowerTotal(Selection start, Budget budget) {
    if (start.total() > task.fixed().total()) {
      pursue(new LevelHours(task, trial, start, false), start, budget);
    }
  }

  private void pursue(Goal goal, Selection start, Budget budget) {
    long refillSteps = 0;
    trial.reset(start.without(task.fixed()));
    for (int round = 1; !budget.over(); round++) {
      double temperature = goal.prepare(budget.progress());
      for (int move = 0; move < REBUILDS_A_ROUND; move++) {
        if (rebuild.attempt(
            tolerated(temperature), temperature, goal.fewestLists(), goal.mostLists())) {
          goal.notice();
        }
        for (int step = 0; step < goal.exchangesARebuild() && trial.hasMovable(); step++) {
          if (exchange.attempt(tolerated(temperature))) {
            goal.notice();
          }
        }
      }
      long steps = (long) REBUILDS_A_ROUND * (STEPS_A_REBUILD + goal.exchangesARebuild());
      budget.spend(steps);
      if (goal.refillLimit().stream().anyMatch(refill::prepare)) {
        refillSteps = refillFor(refillSteps + steps, goal, budget);
      }
      if (round % roundsBetweenOffers == 0) {
        offer(goal, temperature);
      }
    }
    offer(goal, 1);
  }

  /** Refills get as many steps as the other two. It gives the steps that the last one overran. */
  private long refillFor(long steps, Goal goal, Budget budget) {
    long left = steps;
    while (left > 0 && trial.hasMovable()) {
      long taken = refill.improve(goal.mostLists());
      goal.notice();
      budget.spend(taken);
      left -= taken;
    }
    return left;
  }

  private double tolerated(double temperature) {
    return temperature * random.nextExponential();
  }

  /** A find has met only the needs that the ledger watches, so it is checked against them all. */
  private void offer(Goal goal, double temperature) {
    goal.takeFind()
        .ifPresent(
            find -> {
              List<ReliefNeed> overdrawn = task.needs().furtherOverdrawn(find.regulars());
              if (!overdrawn.isEmpty()) {
                trial.watch(
                    overdrawn.stream().limit(NEEDS_LEARNT_AT_ONCE).toList(), 10 * temperature);
              }
              if (!overdrawn.isEmpty() || !task.frontier().offer(find)) {
                goal.disown(find);
              }
            });
  }
}
