package org.cuadrante.solver;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.SolverThreads;

/**
 * What one call of the solver has to work with.
 *
 * @param overtime ends a little after the time limit. However many steps of a solve ask for a
 *     grace, all must fit into it, unless there is no plan yet.
 */
record Effort(
    SolveSettings settings, SolverThreads threads, Watch watch, Budget budget, Budget overtime) {

  /** What the relief gets even when time is up, since a hasty grid can cost several drivers. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  /** A step of the annealing of lives is this many times quicker than one of the selection. */
  private static final int LIFE_STEPS_A_STEP = 4;

  static Effort of(SolveSettings settings, Executor helperThreads, SolveMonitor monitor) {
    Watch watch = new Watch(monitor);
    Budget budget = Budget.of(settings.timeLimit(), settings.workLimit(), watch::stopped);
    return new Effort(
        settings,
        new SolverThreads(helperThreads, settings.threads()),
        watch,
        budget,
        Budget.of(budget.timeLeft().plus(settings.overtime()), null, () -> false));
  }

  /** The budget for relief rosters, which the work limit does not cover. */
  Budget forRelief() {
    return withGrace(GRACE);
  }

  /**
   * A moment for the lists that are easy to find, even after the overtime. Their duties would take
   * longer to give to the relief.
   */
  Budget forFirstLists() {
    return Budget.of(GRACE.dividedBy(2), null, () -> false);
  }

  /** A moment for more lists, so that even a solve that is stopped at once has a fair plan. */
  Budget evenIfStopped() {
    return withGrace(GRACE.dividedBy(2));
  }

  /** The budget for finding any relief that fits, without which there would be no plan at all. */
  Budget forFirstFit() {
    return lastingAtLeast(budget.timeLeft(), GRACE.multipliedBy(3));
  }

  /** A budget for choosing lists that is not over before the first of them are there. */
  Budget atLeastAMoment(Budget wanted) {
    Duration moment = GRACE.dividedBy(2);
    return !watch.stopped() && wanted.timeLeft().compareTo(moment) > 0
        ? wanted
        : withGrace(Duration.ZERO, moment);
  }

  /** The time of a budget without its steps, since the work limit does not cover lawful relief. */
  Budget forStaffing(Budget time) {
    return withGrace(time.timeLeft(), Duration.ZERO);
  }

  /** Likewise, but with some time even if none is left, or the solve is stopped. */
  Budget forFirstStaffing(Budget time) {
    return withGrace(time.timeLeft(), GRACE);
  }

  /** Likewise, but with only a moment if none is left, since the plan is lawful already. */
  Budget forLastTouches(Budget time) {
    return withGrace(time.timeLeft(), GRACE.dividedBy(5));
  }

  /** The time of a budget for the relief's lives. Under a work limit it has steps of its own. */
  Budget forLife(Budget time) {
    Long workLimit = settings.workLimit();
    Budget afterAStop = Budget.of(GRACE, null, () -> false);
    return Budget.of(
        watch.stopped() ? Collections.min(List.of(time.timeLeft(), GRACE)) : time.timeLeft(),
        workLimit == null
            ? null
            : Long.valueOf(Math.min(workLimit, Long.MAX_VALUE / 100) * LIFE_STEPS_A_STEP),
        () -> watch.stopped() && afterAStop.over());
  }

  private Budget withGrace(Duration grace) {
    return withGrace(budget.timeLeft(), grace);
  }

  private Budget withGrace(Duration left, Duration grace) {
    return lastingAtLeast(left, Collections.min(List.of(grace, overtime.timeLeft())));
  }

  /**
   * The time that is left, or until the solve is stopped, and in either case the grace at least.
   */
  private Budget lastingAtLeast(Duration left, Duration grace) {
    Budget least = Budget.of(grace, null, () -> false);
    return watch.stopped() || left.compareTo(grace) < 0
        ? least
        : Budget.of(left, null, () -> watch.stopped() && least.over());
  }
}
