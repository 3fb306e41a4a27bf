package org.cuadrante.solver;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.cuadrante.model.FairShare;
import org.cuadrante.model.Plan;
import org.cuadrante.model.PlanSummary;
import org.cuadrante.model.ReliefRoster;
import org.cuadrante.solver.life.ReliefAnnealer;
import org.cuadrante.solver.life.ReliefLine;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.DutyTable;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.problem.Regular;
import org.cuadrante.solver.problem.Selection;
import org.cuadrante.solver.problem.SelectionFigures;
import org.cuadrante.solver.problem.Task;
import org.cuadrante.solver.relief.Relief;

/** Turns selections into whole plans, by giving them relief. */
final class Staffing {

  /** For each relief driver and date. */
  private static final long NANOS_A_CELL = 20_000;

  /** A relief that only just fits has few lawful exchanges, and is slower to level. */
  private static final long NANOS_A_TIGHT_CELL = 80_000;

  /** The annealing of lives gains little beyond this many steps for each relief driver and date. */
  private static final long LIFE_STEPS_A_CELL = 1_500;

  /** What those steps take one thread. */
  private static final long NANOS_A_LIFE_CELL = 400_000;

  private final Task task;
  private final Effort effort;
  private final Problem problem;

  Staffing(Task task, Effort effort) {
    this.task = task;
    this.effort = effort;
    problem = task.problem();
  }

  /** How long to set aside for the relief of this selection. */
  Duration timeFor(Selection selection, Duration longestCheck) {
    long cells =
        (long)
                Math.max(
                    0,
                    Math.min(problem.drivers(), 2 * problem.sizing().minimumDrivers())
                        - selection.size())
            * problem.horizon().size();
    Duration wanted =
        Duration.ofMillis(250)
            .plusNanos(cells * (mustFit() ? NANOS_A_TIGHT_CELL : NANOS_A_CELL))
            .plusNanos(cells * NANOS_A_LIFE_CELL / Math.min(2, effort.threads().size()))
            .plus(longestCheck.multipliedBy(2));
    Duration most = effort.budget().timeLeft().dividedBy(3);
    return wanted.compareTo(most) < 0 ? wanted : most;
  }

  boolean mustFit() {
    return problem.scenario().rules().reliefMustFit();
  }

  Relief reliefOf(Selection selection) {
    return new Relief(problem, selection, effort.settings().seed());
  }

  /** Uses as few relief drivers as it can, levels their hours, and then sees to their lives. */
  Plan complete(Relief relief, boolean provenOptimal, Budget budget) {
    relief.useFewestDrivers(budget.part(0.65));
    relief.levelHours(budget);
    List<ReliefRoster> rosters =
        ReliefLine.rosters(problem, withBetterLives(relief.lines(), budget));
    Selection selection = relief.selection();
    List<Regular> regulars = new ArrayList<>(task.fixed().regulars());
    regulars.retainAll(new HashSet<>(selection.regulars()));
    selection.without(task.fixed()).stream().sorted(byMainDuty()).forEach(regulars::add);
    return new Plan(
        summary(problem, selection, rosters.size(), provenOptimal),
        regulars.stream().map(problem::taskList).toList(),
        rosters);
  }

  private List<ReliefLine> withBetterLives(List<ReliefLine> lines, Budget budget) {
    Budget forLives =
        effort.forLastTouches(
            Collections.min(List.of(budget, effort.budget()), comparing(Budget::timeLeft)));
    if (forLives.over()) {
      return lines;
    }
    ReliefAnnealer annealer =
        new ReliefAnnealer(problem, lines, effort.threads(), effort.settings().seed());
    annealer.improve(
        (long) (LIFE_STEPS_A_CELL / Math.max(1, problem.horizon().timesInAYear())),
        effort.forLife(forLives));
    annealer.levelHours(effort.forLastTouches(forLives));
    return annealer.best().orElseThrow().lines();
  }

  static PlanSummary summary(
      Problem problem, SelectionFigures selection, int relief, boolean provenOptimal) {
    FairShare share = problem.fairShare();
    return new PlanSummary(
        problem.drivers(),
        selection.size(),
        relief,
        share.unscale(selection.worst()),
        share.unscale(selection.total()),
        provenOptimal);
  }

  /** Duties are numbered by place and start, which is how a manager reads a roster. */
  private Comparator<Regular> byMainDuty() {
    return comparingInt(
            (Regular regular) ->
                Arrays.stream(regular.duties())
                    .filter(duty -> duty != DutyTable.NONE)
                    .findFirst()
                    .orElse(Integer.MAX_VALUE))
        .thenComparingInt(Regular::pattern);
  }
}
