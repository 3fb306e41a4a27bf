package org.cuadrante.solver;

import java.time.Duration;
import java.util.concurrent.Executor;
import org.cuadrante.solver.problem.Budget;

/** What one call of the solver has to work with. */
record Effort(SolveSettings settings, Crew crew, Watch watch, Budget budget) {

  /** How long the relief may still take once a solve is stopped or out of time. */
  private static final Duration GRACE = Duration.ofMillis(1500);

  static Effort of(SolveSettings settings, Executor helperThreads, SolveMonitor monitor) {
    Watch watch = new Watch(monitor);
    return new Effort(
        settings,
        new Crew(helperThreads, settings.threads()),
        watch,
        Budget.of(settings.timeLimit(), settings.workLimit(), watch::stopped));
  }

  /**
   * The budget for relief rosters, which the work limit does not cover. They get a moment even when
   * time is up, since a hasty rota can cost several drivers.
   */
  Budget forRelief() {
    Duration left = watch.stopped() ? Duration.ZERO : budget.timeLeft();
    if (left.compareTo(GRACE) < 0) {
      return Budget.of(left.plus(GRACE.minus(left).dividedBy(2)), null, () -> false);
    }
    long graceEnds = System.nanoTime() + GRACE.toNanos();
    return Budget.of(left, null, () -> watch.stopped() && System.nanoTime() - graceEnds >= 0);
  }
}
