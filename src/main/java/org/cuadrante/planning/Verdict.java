package org.cuadrante.planning;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;

import java.util.Collections;
import java.util.List;
import org.cuadrante.model.Leftovers;
import org.cuadrante.model.Line;
import org.cuadrante.model.Plan;
import org.cuadrante.model.ReliefBound;
import org.cuadrante.model.Roster;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.TaskList;

/**
 * What a manager should know about a plan before looking at its lines.
 *
 * @param fairShare in minutes
 * @param furthest the most minutes that any driver, regular or relief, lies from the fair share
 * @param furthestIsRegular whether that driver is a regular
 * @param causes the bounds that make it need more drivers than were asked for, the largest first.
 *     After a misfit they count all drivers, and otherwise the relief.
 */
public record Verdict(
    long fairShare, long furthest, boolean furthestIsRegular, List<ReliefBound> causes) {

  private static final int UNEVEN_PERCENT = 2;

  static Verdict of(RunSummary run, Plan plan, Roster roster) {
    Scenario scenario = roster.scenario();
    long fairShare = Sizing.of(scenario).fairShare().minutes();
    Line furthest =
        Collections.max(roster.lines(), comparingLong(line -> Math.abs(line.work() - fairShare)));
    return new Verdict(
        fairShare,
        Math.abs(furthest.work() - fairShare),
        furthest.regular(),
        causes(run, plan, scenario));
  }

  private static List<ReliefBound> causes(RunSummary run, Plan plan, Scenario scenario) {
    if (!run.misfit() && plan.summary().headcount() <= run.driversAsked()) {
      return List.of();
    }
    List<TaskList> regulars = run.misfit() ? List.of() : plan.regulars();
    return new Leftovers(scenario, regulars)
        .bounds().stream()
            .filter(bound -> bound.drivers() > run.driversAsked() - regulars.size())
            .sorted(comparingInt(ReliefBound::drivers).reversed())
            .toList();
  }

  /** Whether somebody is more than 2% from the fair share. */
  public boolean uneven() {
    return furthest * 100 > fairShare * UNEVEN_PERCENT;
  }

  public double furthestShare() {
    return (double) furthest / Math.max(1, fairShare);
  }
}
