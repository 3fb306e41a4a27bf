package org.cuadrante.solver.bound;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.PatternTable;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.problem.ReliefNeed;
import org.cuadrante.solver.problem.ReliefNeeds;

/**
 * A limit on the number of regulars that is never above proposition 3's. It counts lists by pattern
 * and by {@link DutyGroup}: patterns that cannot share a duty are limited by the duties of the
 * group that go together, and all of them by what the relief can spare.
 */
public final class RegularsBound {

  private static final int MOST_RIVALRIES = 48;
  private static final int MOST_GROUP_ROWS = 500;
  private static final int MOST_NEEDS = 200;

  /** Patterns of which no two can share a duty of any of these types, which they all need. */
  private record Rivalry(BitSet patterns, List<Integer> types) {}

  private final Problem problem;
  private final List<ReliefNeed> needs;
  private final List<Rivalry> rivalries;
  private final List<DutyGroup> groups;

  /** With too many groups for the program, several are counted as one. */
  private final int folds;

  private RegularsBound(Problem problem, ReliefNeeds reliefNeeds) {
    this.problem = problem;
    needs =
        reliefNeeds.basic().stream()
            .sorted(comparingLong(need -> need.spare() / need.perDriver()))
            .limit(MOST_NEEDS)
            .toList();
    rivalries = rivalries();
    groups = DutyGroup.allOf(problem);
    folds = Math.max(1, Math.min(groups.size(), MOST_GROUP_ROWS / Math.max(1, rivalries.size())));
  }

  public static int of(Problem problem, ReliefNeeds needs, Budget budget) {
    return (int)
        Math.min(problem.sizing().mostRegulars(), new RegularsBound(problem, needs).solve(budget));
  }

  private List<Rivalry> rivalries() {
    PatternTable patterns = problem.patterns();
    Set<BitSet> found = new LinkedHashSet<>();
    List<Rivalry> rivalries = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (int date = 0; date < problem.timeline().size(); date++) {
      for (int type : problem.typesOn(date)) {
        BitSet working = patterns.working(date, type);
        if (!problem.holiday(type)
            && !working.isEmpty()
            && rivalries.size() < MOST_RIVALRIES
            && seen.add(List.of(type, working))) {
          BitSet rivals = patterns.rivals(type, working);
          if (found.add(rivals)) {
            rivalries.add(new Rivalry(rivals, typesContested(rivals)));
          }
        }
      }
    }
    return rivalries;
  }

  private List<Integer> typesContested(BitSet rivals) {
    return IntStream.range(0, problem.types())
        .filter(type -> !problem.holiday(type))
        .filter(
            type ->
                rivals.stream()
                    .allMatch(
                        one ->
                            rivals.stream()
                                .allMatch(other -> problem.patterns().clash(type, one, other))))
        .boxed()
        .toList();
  }

  private double solve(Budget budget) {
    double[] limits = new double[needs.size() + folds * rivalries.size() + 1];
    for (int need = 0; need < needs.size(); need++) {
      limits[need] = (double) needs.get(need).spare() / needs.get(need).perDriver();
    }
    for (int group = 0; group < groups.size(); group++) {
      for (int rivalry = 0; rivalry < rivalries.size(); rivalry++) {
        limits[row(group % folds, rivalry)] += room(groups.get(group), rivalries.get(rivalry));
      }
    }
    limits[limits.length - 1] = problem.drivers();
    List<double[]> columns = columns(limits.length);
    PackingProgram program = new PackingProgram(limits);
    columns.forEach(column -> program.addColumn(column, 1));
    program.solve(budget);
    // Whatever the prices, the lists together can pay no more than all the limits are worth.
    double cheapest =
        columns.stream().mapToDouble(column -> worth(column, program)).min().orElse(1);
    return cheapest > 0 ? Math.floor(worth(limits, program) / cheapest + 1e-6) : problem.drivers();
  }

  private int room(DutyGroup group, Rivalry rivalry) {
    return IntStream.range(0, problem.scenario().shifts().size())
        .mapToObj(
            shift ->
                rivalry.types().stream()
                    .mapToInt(Integer::intValue)
                    .filter(type -> problem.shift(type) == shift)
                    .toArray())
        .filter(types -> types.length > 0)
        .mapToInt(types -> group.mostSets(types, problem.startSpread()))
        .min()
        .orElseThrow();
  }

  private List<double[]> columns(int rows) {
    List<double[]> columns = new ArrayList<>();
    for (int pattern = 0; pattern < problem.patterns().size(); pattern++) {
      double[] shared = new double[rows];
      for (int need = 0; need < needs.size(); need++) {
        shared[need] = leastUse(needs.get(need), pattern);
      }
      shared[rows - 1] = 1;
      for (int fold = 0; fold < folds; fold++) {
        double[] column = shared.clone();
        for (int rivalry = 0; rivalry < rivalries.size(); rivalry++) {
          column[row(fold, rivalry)] = rivalries.get(rivalry).patterns().get(pattern) ? 1 : 0;
        }
        columns.add(column);
      }
    }
    return columns;
  }

  /** What a list uses of a need when it drives every holiday that it can. */
  private double leastUse(ReliefNeed need, int pattern) {
    int driven =
        Arrays.stream(problem.patterns().typesWorked(pattern))
            .filter(type -> problem.duties().count(type) > 0)
            .map(type -> need.drivenWith(problem, pattern, problem.duties().first(type)))
            .sum();
    return 1 - (double) driven / need.perDriver();
  }

  private int row(int fold, int rivalry) {
    return needs.size() + fold * rivalries.size() + rivalry;
  }

  private static double worth(double[] amounts, PackingProgram program) {
    double worth = 0;
    for (int row = 0; row < amounts.length; row++) {
      worth += amounts[row] * program.price(row);
    }
    return worth;
  }
}
