package org.cuadrante.solver.life;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cuadrante.model.WorkLimit;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.LineLimits;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.problem.SolverThreads;
import org.cuadrante.solver.problem.WorkRange;
import org.jspecify.annotations.Nullable;

/**
 * Anneals the lines of some relief drivers, whose leftovers and leave are given. For a while the
 * rows may break the rules. They pay a penalty for that, which grows until they are lawful again.
 *
 * <p>The work goes in rounds. Each deals the drivers into small groups, which the threads anneal
 * side by side, so a step costs the same in a depot of any size.
 */
public final class ReliefAnnealer {

  /** The hours of the relief should lie within so many minutes of each other. */
  public static final int WANTED_SPREAD = 60;

  /** Enough drivers to find a partner for most exchanges, and few enough to stay in the cache. */
  private static final int GROUP = 32;

  private static final int SMALLEST_SHARED_GROUP = 6;

  /** The steps of a round, for each driver and date. */
  private static final int STEPS_A_CELL = 6;

  // A start jump is seldom accepted even when hot, and a change of duty is seldom accepted when
  // cold.
  private static final double HOT = 3;
  private static final double COLD = 0.22;

  /** The rest of a budget is left for levelling the hours. */
  private static final double SHARE_FOR_COOLING = 0.9;

  /** Several times the worst that one exchange can do to a life. */
  private static final double FAULT = 200;

  /** More than anything that an exchange could gain. */
  private static final double FORBIDDEN = 1e9;

  private static final int LEVELLING_PATIENCE = 20;

  // What a minute beyond the wanted hours costs at the start and at the end of a run. Under a
  // tolerance it stays slight, since any hours within that will do.
  private static final double FIRST_MINUTE = 0.002;
  private static final double LAST_MINUTE = 2;

  /** With fewer faults than this for each driver, the lines are nearly lawful. */
  private static final double FEW_FAULTS = 0.25;

  private final Problem problem;
  private final SolverThreads threads;
  private final SplittableRandom random;
  private final LifeCost life;
  private final List<TrialRow> rows;

  /** Under a tolerance, or in a revision, any hours that the rules allow will do. */
  private final boolean hoursAreFree;

  private List<WorkLimit> limits = List.of();
  private @Nullable Lives best;

  public ReliefAnnealer(Problem problem, List<ReliefLine> lines, SolverThreads threads, long seed) {
    this.problem = problem;
    this.threads = threads;
    random = new SplittableRandom(seed);
    boolean revision = lines.stream().anyMatch(line -> line.promise() != null);
    life = new LifeCost(problem, revision);
    rows = lines.stream().map(line -> new TrialRow(problem, line)).toList();
    rows.forEach(row -> life.count(row, 0, row.row.length - 1, row.tally));
    hoursAreFree = problem.scenario().rules().maxReliefDeviationMinutes() != null || revision;
    double ofAFullLine = perFullLine(tally -> tally.work, LineLimits::load);
    for (TrialRow row : rows) {
      long own = Math.round(ofAFullLine * row.limits.load());
      row.wanted = new WorkRange(own - WANTED_SPREAD / 2, own + WANTED_SPREAD / 2);
    }
    judge(NearLimits.of(problem.rowRules(), rows));
    keepIfBest(weightsAt(HOT, FAULT, FIRST_MINUTE));
  }

  /** The best lawful lines so far, if any were lawful. */
  public Optional<Lives> best() {
    return Optional.ofNullable(best);
  }

  /** The lines as they stand, lawful or not, in the order in which they were given. */
  public List<ReliefLine> lines() {
    return rows.stream().map(TrialRow::line).toList();
  }

  /** How many faults the lines have as they stand. A near miss counts as part of one. */
  public double faults() {
    return rows.stream().mapToDouble(Weights::faultsOf).sum();
  }

  /**
   * Stays hot until the lines are lawful, and says whether they have become so.
   *
   * @param rounds how many in a row may pass without progress
   */
  public boolean makeLawful(int rounds, Budget budget) {
    Patience patience = new Patience(rounds, FEW_FAULTS * rows.size());
    while (best == null && !patience.lost() && !budget.over()) {
      round(weightsAt(HOT, FAULT, FIRST_MINUTE), budget);
      patience.note(faults(), budget.progress());
    }
    return best != null;
  }

  /**
   * Cools lawful lines from hot to cold, and keeps them lawful. Their hours may drift apart while
   * they are hot, and are drawn together again as they cool.
   *
   * @param stepsACell more steps than this, for each driver and date, would gain next to nothing
   */
  public void improve(long stepsACell, Budget whole) {
    Budget cooling =
        whole.part(SHARE_FOR_COOLING).atMost(stepsACell * rows.size() * problem.horizon().size());
    double lastMinute = hoursAreFree ? FIRST_MINUTE : LAST_MINUTE;
    while (!cooling.over() && rows.size() > 1) {
      double progress = cooling.progress();
      round(
          weightsAt(
              between(HOT, COLD, progress),
              FORBIDDEN,
              between(FIRST_MINUTE, lastMinute, progress * progress)),
          cooling);
    }
  }

  /** Draws the hours within their spread, whatever that costs the lives, unless they are stuck. */
  public void levelHours(Budget budget) {
    double minute = LAST_MINUTE;
    int narrowest = Integer.MAX_VALUE;
    for (int stalled = 0;
        tooWide() > 0 && stalled < LEVELLING_PATIENCE && !budget.over();
        stalled++) {
      round(weightsAt(stalled < LEVELLING_PATIENCE / 2 ? COLD : HOT, FORBIDDEN, minute), budget);
      minute = Math.min(2 * minute, FAULT);
      stalled = tooWide() < narrowest ? 0 : stalled;
      narrowest = Math.min(narrowest, tooWide());
    }
  }

  private static double between(double first, double last, double progress) {
    return first * Math.pow(last / first, progress);
  }

  private Weights weightsAt(double temperature, double fault, double unwantedMinute) {
    return new Weights(
        temperature,
        fault,
        unwantedMinute,
        perFullLine(tally -> tally.weekendsWorked, LineLimits::weekendLoad),
        limits);
  }

  /** The mean of a figure, where a part-timer counts as part of a line. */
  private double perFullLine(ToIntFunction<Tally> figure, ToDoubleFunction<LineLimits> load) {
    double lines = rows.stream().map(row -> row.limits).mapToDouble(load).sum();
    return lines == 0
        ? 0
        : rows.stream().map(row -> row.tally).mapToInt(figure).asLongStream().sum() / lines;
  }

  private void round(Weights weights, Budget budget) {
    int stepsARow = STEPS_A_CELL * problem.horizon().size();
    threads.forEach(
        deal().stream()
            .map(group -> new RunExchange(problem, life, weights, group, random.split()))
            .toList(),
        budget,
        group -> group.run(stepsARow));
    budget.spend((long) stepsARow * rows.size());
    List<WorkLimit> near = NearLimits.of(problem.rowRules(), rows);
    if (!near.equals(limits)) {
      judge(near);
    }
    rows.forEach(TrialRow::adaptUrgency);
    keepIfBest(weights);
  }

  /** As many groups for each thread, unless the groups would be too small to find partners in. */
  private List<List<TrialRow>> deal() {
    List<TrialRow> shuffled = new ArrayList<>(rows);
    for (int index = rows.size() - 1; index > 0; index--) {
      Collections.swap(shuffled, index, random.nextInt(index + 1));
    }
    int sharing = Math.max(1, Math.min(threads.size(), rows.size() / SMALLEST_SHARED_GROUP));
    int groups = sharing * (1 + rows.size() / (GROUP * sharing + 1));
    return IntStream.range(0, groups)
        .mapToObj(
            group ->
                shuffled.subList(group * rows.size() / groups, (group + 1) * rows.size() / groups))
        .toList();
  }

  private void judge(List<WorkLimit> near) {
    limits = near;
    WorkLimit[] judged = near.toArray(WorkLimit[]::new);
    for (TrialRow row : rows) {
      row.faults = problem.rowRules().faults(row.row, 0, row.row.length - 1, judged);
    }
  }

  private int tooWide() {
    IntSummaryStatistics work =
        rows.stream()
            .mapToInt(row -> row.tally.work - (int) row.wanted.least())
            .summaryStatistics();
    return hoursAreFree || rows.isEmpty()
        ? 0
        : Math.max(0, work.getMax() - work.getMin() - WANTED_SPREAD);
  }

  private void keepIfBest(Weights weights) {
    if (faults() == 0) {
      double cost =
          rows.stream().mapToDouble(row -> life.of(row.tally, weights.fairWeekends(row))).sum();
      if (best == null || best.worseThan(tooWide(), cost)) {
        best = new Lives(lines(), tooWide(), cost, rows.stream().allMatch(life::decent));
      }
    }
  }
}
