package org.cuadrante.solver.relief;

import org.cuadrante.solver.problem.DutyTable;
import org.cuadrante.solver.problem.Problem;

/**
 * All of one driver's dates before some point, or all of them after it, reduced to what matters for
 * joining it to another stretch.
 *
 * @param edge for a past, the moment from which the driver is rested; for a future, the first start
 * @param run the days worked in a row that touch the point
 */
record Stretch(int edge, int run, int duties, int work) {

  static final Stretch NO_PAST = new Stretch(Integer.MIN_VALUE / 2, 0, 0, 0);
  static final Stretch NO_FUTURE = new Stretch(Integer.MAX_VALUE / 2, 0, 0, 0);

  /** This past, followed by a duty or a day off on this date. */
  Stretch then(Problem problem, int date, int duty) {
    if (duty == DutyTable.NONE) {
      return dayOff();
    }
    return with(
        problem.rest().restedAfter(date, duty),
        problem.timeline().followsOn(date + 1),
        problem.duties().work(duty));
  }

  /** This future, preceded by a duty or a day off on this date. */
  Stretch after(Problem problem, int date, int duty) {
    if (duty == DutyTable.NONE) {
      return dayOff();
    }
    return with(
        problem.rest().startOn(date, duty),
        problem.timeline().followsOn(date),
        problem.duties().work(duty));
  }

  private Stretch dayOff() {
    return run == 0 ? this : new Stretch(edge, 0, duties, work);
  }

  private Stretch with(int newEdge, boolean runGoesOn, int minutes) {
    return new Stretch(newEdge, runGoesOn ? run + 1 : 0, duties + 1, work + minutes);
  }
}
