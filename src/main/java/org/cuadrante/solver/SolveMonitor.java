package org.cuadrante.solver;

/** Watches a solve, and may stop it. Any of the solve's threads may call it. */
public interface SolveMonitor {

  /** Watches nothing and never stops. */
  SolveMonitor NONE =
      new SolveMonitor() {
        @Override
        public boolean stopRequested() {
          return false;
        }

        @Override
        public void progress(Progress progress) {}
      };

  /**
   * Whether to end now with the best plan so far, whose relief is then built in haste. It is asked
   * many times a second, so it must be cheap.
   */
  boolean stopRequested();

  /** Told a few times a second at most, and never by two threads at once. */
  void progress(Progress progress);
}
