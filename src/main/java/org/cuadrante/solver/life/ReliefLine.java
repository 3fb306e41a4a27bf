package org.cuadrante.solver.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuadrante.model.Assignment;
import org.cuadrante.model.ReliefRoster;
import org.cuadrante.solver.problem.DutyTable;
import org.cuadrante.solver.problem.LineLimits;
import org.cuadrante.solver.problem.Problem;
import org.jspecify.annotations.Nullable;

/** One relief driver's duties and leave, as numbers. Immutable. */
public final class ReliefLine {

  private final int[] row;
  private final int[] turns;

  private final @Nullable Promise promise;
  private final @Nullable String contract;

  public ReliefLine(int[] row, int[] turns) {
    this(row, turns, null, null);
  }

  /**
   * A line of a revision, or of a contract.
   *
   * @param promise what it should stay as like as it can
   * @param contract the id of the contract that limits it
   */
  public ReliefLine(int[] row, int[] turns, @Nullable Promise promise, @Nullable String contract) {
    this.contract = contract;
    this.row = row.clone();
    this.turns = turns.clone();
    this.promise = promise;
  }

  public LineLimits limits(Problem problem) {
    return problem.contracts().named(contract);
  }

  /** Whether a plan must have it. A driver on a contract has a line even with nothing to drive. */
  public boolean needed() {
    return contract != null || Arrays.stream(row).anyMatch(duty -> duty != DutyTable.NONE);
  }

  @Nullable Promise promise() {
    return promise;
  }

  /** A copy of its duty, or {@link DutyTable#NONE}, on each date. */
  public int[] row() {
    return row.clone();
  }

  /** A copy of its turn of each block of leave. */
  public int[] turns() {
    return turns.clone();
  }

  public long work(Problem problem) {
    return Arrays.stream(row).mapToLong(problem.duties()::work).sum();
  }

  /** Whether it keeps the rules of working time, and the limits of its contract or of any line. */
  public boolean lawful(Problem problem) {
    LineLimits limits = limits(problem);
    return problem.rowRules().keptBy(row)
        && limits.barredIn(row, 0, row.length - 1) == 0
        && limits.work().missedBy(work(problem)) == 0
        && Arrays.stream(row).filter(duty -> duty != DutyTable.NONE).count() <= limits.dutyCap();
  }

  /** A roster for each of these lines that is needed. */
  public static List<ReliefRoster> rosters(Problem problem, List<ReliefLine> lines) {
    return lines.stream().filter(ReliefLine::needed).map(line -> line.roster(problem)).toList();
  }

  public ReliefRoster roster(Problem problem) {
    DutyTable duties = problem.duties();
    List<Assignment> assignments = new ArrayList<>();
    for (int date = 0; date < row.length; date++) {
      if (row[date] != DutyTable.NONE) {
        assignments.add(
            new Assignment(
                problem.horizon().date(date),
                problem.typeId(duties.type(row[date])),
                duties.duty(row[date]).id()));
      }
    }
    return new ReliefRoster(assignments, problem.leave().ids(turns), contract);
  }
}
