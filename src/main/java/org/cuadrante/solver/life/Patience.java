package org.cuadrante.solver.life;

/** Watches the faults of an annealing round by round, and says when it is better given up. */
final class Patience {

  /** A round counts as progress if it mends this share of the faults. */
  private static final double PROGRESS = 0.02;

  /**
   * An annealing that will end in time mends far more than this share of its faults in any quarter
   * of that time.
   */
  private static final double PROGRESS_OF_A_QUARTER = 0.2;

  private static final double QUARTER = 0.25;

  private final int rounds;
  private final double fewFaults;
  private double fewest = Double.POSITIVE_INFINITY;
  private int stalled;
  private double quarterBegan;
  private double fewestBeforeTheQuarter = Double.POSITIVE_INFINITY;
  private boolean tooSlow;

  /**
   * Patience with an annealing that has not begun.
   *
   * @param rounds how many in a row may pass without progress
   * @param fewFaults so few can vanish in one lucky round, so their pace says nothing
   */
  Patience(int rounds, double fewFaults) {
    this.rounds = rounds;
    this.fewFaults = fewFaults;
  }

  /**
   * Takes note of a round.
   *
   * @param timeGone the share of the budget that is spent, from 0 to 1
   */
  void note(double faults, double timeGone) {
    if (faults < (1 - PROGRESS) * fewest) {
      fewest = faults;
      stalled = 0;
    }
    stalled++;
    if (timeGone >= quarterBegan + QUARTER) {
      tooSlow = fewest > fewFaults && fewest > (1 - PROGRESS_OF_A_QUARTER) * fewestBeforeTheQuarter;
      fewestBeforeTheQuarter = fewest;
      quarterBegan = timeGone;
    }
  }

  boolean lost() {
    return stalled >= rounds || tooSlow;
  }
}
