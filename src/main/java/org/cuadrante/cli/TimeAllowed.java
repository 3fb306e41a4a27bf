package org.cuadrante.cli;

import java.time.Duration;
import org.cuadrante.solver.SolveSettings;

/**
 * The part of a command's time that the solver gets. A command should end within two seconds of its
 * limit. Those two seconds pay for starting Java, for the files, and for the solver's overtime.
 * Where they are not enough, the overtime is cut first, and then the search.
 */
record TimeAllowed(Duration limit, Duration overtime) {

  /** The two seconds, less Java's own start and end, and a margin for a busy machine. */
  private static final double SPARE_SECONDS = 1.3;

  /** Even the largest depot gets a moment for its relief, which can save several drivers. */
  private static final double LEAST_OVERTIME_SECONDS = 0.25;

  /** However large the files are, the search keeps this share of the time. */
  private static final double LEAST_SHARE = 0.1;

  /**
   * What is left for the solver.
   *
   * @param seconds the limit that was asked for
   * @param forFiles the time that reading has taken, and that checking and writing will take
   */
  static TimeAllowed of(double seconds, Duration forFiles) {
    double spare = SPARE_SECONDS - inSeconds(forFiles);
    double overtime =
        Math.max(LEAST_OVERTIME_SECONDS, Math.min(inSeconds(SolveSettings.USUAL_OVERTIME), spare));
    double limit = Math.max(LEAST_SHARE * seconds, seconds - Math.max(0, overtime - spare));
    return new TimeAllowed(ofSeconds(limit), ofSeconds(overtime));
  }

  private static double inSeconds(Duration time) {
    return time.toMillis() / 1000.0;
  }

  private static Duration ofSeconds(double seconds) {
    return Duration.ofMillis(Math.round(seconds * 1000));
  }
}
