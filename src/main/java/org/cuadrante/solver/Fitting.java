package org.cuadrante.solver;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.Regular;
import org.cuadrante.solver.problem.Selection;
import org.cuadrante.solver.problem.Task;
import org.cuadrante.solver.relief.Relief;
import org.jspecify.annotations.Nullable;

/**
 * Finds a selection whose relief fits the headcount. The bounds on the relief nearly always mean
 * that such rosters exist, so the search goes by the bounds and its best is only checked now and
 * then. Once a check fails, every selection must have its relief built before it counts.
 */
final class Fitting {

  private final Task task;
  private final Selection pinned;
  private final Effort effort;
  private final Set<Set<Regular>> failed = ConcurrentHashMap.newKeySet();

  /** The best selection so far whose relief is known to fit. */
  private final AtomicReference<@Nullable Relief> best = new AtomicReference<>();

  private Duration longestCheck = Duration.ZERO;
  private boolean strict;

  Fitting(Task task, Selection pinned, Effort effort) {
    this.task = task;
    this.pinned = pinned;
    this.effort = effort;
  }

  Optional<Relief> best() {
    return Optional.ofNullable(best.get());
  }

  Duration longestCheck() {
    return longestCheck;
  }

  /** Takes note of a relief that fits. */
  void keep(Relief relief) {
    best.updateAndGet(
        known ->
            known == null || task.ranking().compare(relief.selection(), known.selection()) < 0
                ? relief
                : known);
  }

  /** Checks the frontier's best. If that fails, ever more of its regulars become relief. */
  void check(double shareOfTimeLeft) {
    Budget budget =
        best().isEmpty() ? effort.forFirstFit() : effort.forRelief().part(shareOfTimeLeft);
    Selection selection = task.frontier().best();
    long began = System.nanoTime();
    if (!improves(selection) || fits(selection, budget)) {
      longestCheck =
          Collections.max(List.of(longestCheck, Duration.ofNanos(System.nanoTime() - began)));
      return;
    }
    boolean outOfTime = budget.over();
    Selection fewer = selection;
    for (int dropped = 1;
        fewer.size() > pinned.size() && (best().isEmpty() || !budget.over());
        dropped *= 2) {
      int count = selection.size() - dropped;
      fewer =
          count >= task.fixed().size()
              ? selection.cutTo(count, task.fixed())
              : task.fixed().cutTo(count, pinned);
      if (!improves(fewer) || (task.needs().metBy(fewer.regulars()) && fits(fewer, budget))) {
        break;
      }
    }
    if (!outOfTime) {
      beStrict();
    }
  }

  void beStrict() {
    if (!strict) {
      strict = true;
      task.frontier().insistOn(selection -> fits(selection, effort.forRelief()));
      best()
          .map(Relief::selection)
          .filter(selection -> selection.size() >= task.fixed().size())
          .ifPresent(task.frontier()::offer);
    }
  }

  private boolean improves(Selection selection) {
    return best()
        .filter(known -> task.ranking().compare(known.selection(), selection) <= 0)
        .isEmpty();
  }

  private boolean fits(Selection selection, Budget budget) {
    Set<Regular> lists = Set.copyOf(selection.regulars());
    if (failed.contains(lists)) {
      return false;
    }
    Relief relief = new Relief(task.problem(), selection, effort.settings().seed());
    if (relief.fitInto(task.problem().drivers(), budget)) {
      keep(relief);
      return true;
    }
    if (!budget.over()) {
      failed.add(lists);
    }
    return false;
  }
}
