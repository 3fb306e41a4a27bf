package org.cuadrante.solver.life;

import java.util.List;
import org.cuadrante.model.WorkLimit;
import org.cuadrante.solver.problem.RowRules;

/**
 * What the annealing charges during one round, in the unit of {@link LifeCost}.
 *
 * @param fault for each {@link RowRules#FAULT} of a row, before its own urgency
 * @param unwantedMinute for each minute outside the work that a row should have
 * @param meanWeekends those that a full line works
 * @param limits the limits on work that some row is near enough to break
 */
record Weights(
    double temperature,
    double fault,
    double unwantedMinute,
    double meanWeekends,
    List<WorkLimit> limits) {

  /** So many minutes beyond the tolerance count as much as one duty too many. */
  private static final double MINUTES_A_FAULT = 400;

  /** A miss of one minute must still be worth mending. */
  private static final double LEAST_MISS = 0.1;

  /** What a row pays for this much work in so many duties, some of them barred. */
  double ofTotals(TrialRow row, int work, int duties, int barred) {
    return fault * row.urgencyOfTotals * totalsMissedBy(row, work, duties, barred)
        + unwantedMinute * row.wanted.missedBy(work);
  }

  /** How many faults it is to have this much work in so many duties, some of them barred. */
  static double totalsMissedBy(TrialRow row, int work, int duties, int barred) {
    long missed = row.limits.work().missedBy(work);
    return barred
        + Math.max(0, duties - row.limits.dutyCap())
        + (missed == 0 ? 0 : LEAST_MISS + missed / MINUTES_A_FAULT);
  }

  double ofFaults(TrialRow row, int measure) {
    return fault * row.urgencyOfRules * measure / RowRules.FAULT;
  }

  /** How many faults a row has, of working time and of its totals together. */
  static double faultsOf(TrialRow row) {
    return (double) row.faults / RowRules.FAULT
        + totalsMissedBy(row, row.tally.work, row.tally.duties, row.tally.barred);
  }

  /** The weekends that a row would work if they were shared out fairly. */
  double fairWeekends(TrialRow row) {
    return meanWeekends * row.limits.weekendLoad();
  }
}
