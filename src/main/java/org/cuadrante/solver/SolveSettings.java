package org.cuadrante.solver;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How much effort a solve may take.
 *
 * @param timeLimit for the whole solve, relief rosters included
 * @param threads how many may search at once, the caller's included
 * @param workLimit the most search steps that a thread may take. With one thread, the same seed and
 *     the same work limit give the same plan, so long as the time limit is not met first.
 * @param overtime how far the solve may run past its limit to finish the relief with care. A hasty
 *     roster can cost several drivers.
 */
public record SolveSettings(
    Duration timeLimit, long seed, int threads, @Nullable Long workLimit, Duration overtime) {

  public static final Duration USUAL_OVERTIME = Duration.ofSeconds(1);

  /** Settings with the usual overtime. */
  public SolveSettings(Duration timeLimit, long seed, int threads, @Nullable Long workLimit) {
    this(timeLimit, seed, threads, workLimit, USUAL_OVERTIME);
  }

  public SolveSettings {
    if (timeLimit.isNegative()
        || overtime.isNegative()
        || threads < 1
        || (workLimit != null && workLimit < 0)) {
      throw new IllegalArgumentException("Limits cannot be negative, and it takes one thread");
    }
  }
}
