package org.cuadrante.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cuadrante.solver.problem.Budget;

/**
 * A linear program max c·x with Ax ≤ b, x ≥ 0 and b ≥ 0, solved by the revised simplex method. It
 * is feasible at x = 0 and stays so when columns are added or their values change, so each solve
 * carries on from the last.
 *
 * <p>Its answers are only advice. A bound is always worked out afresh from the {@link #price
 * prices}, in a way that holds for any prices, so rounding errors here cannot make a false one.
 */
public final class PackingProgram {

  private static final double TOLERANCE = 1e-7;
  private static final double SMALLEST_PIVOT = 1e-6;
  private static final int PIVOTS_BEFORE_A_FRESH_START = 20_000;

  private static final class Column {
    final int[] rows;
    final double[] entries;
    double value;

    Column(int[] rows, double[] entries) {
      this.rows = rows;
      this.entries = entries;
    }

    double times(double[] dense) {
      double sum = 0;
      for (int index = 0; index < rows.length; index++) {
        sum += entries[index] * dense[rows[index]];
      }
      return sum;
    }
  }

  private final double[] limits;
  private final int size;

  /** The slack of each row, and then the caller's columns. */
  private final List<Column> columns = new ArrayList<>();

  private final double[][] inverse;
  private final int[] basic;
  private final double[] levels;
  private final double[] prices;
  private final double[] direction;
  private int pivots;

  public PackingProgram(double[] limits) {
    this.limits = limits.clone();
    size = limits.length;
    inverse = new double[size][size];
    basic = new int[size];
    levels = new double[size];
    prices = new double[size];
    direction = new double[size];
    for (int row = 0; row < size; row++) {
      columns.add(new Column(new int[] {row}, new double[] {1}));
    }
    startAfresh();
  }

  /**
   * Each limit is raised by a different hair, so that no two rows tie and the method never cycles.
   */
  private void startAfresh() {
    SplittableRandom hair = new SplittableRandom(0);
    for (int row = 0; row < size; row++) {
      Arrays.fill(inverse[row], 0);
      inverse[row][row] = 1;
      basic[row] = row;
      levels[row] = limits[row] + 1e-6 * (1 + hair.nextDouble());
    }
    pivots = 0;
  }

  /** Adds a column with an entry for each row. Columns are numbered from 0 as they are added. */
  public void addColumn(double[] entries, double value) {
    int[] rows = new int[size];
    double[] nonZero = new double[size];
    int count = 0;
    for (int row = 0; row < size; row++) {
      if (entries[row] != 0) {
        rows[count] = row;
        nonZero[count++] = entries[row];
      }
    }
    Column column = new Column(Arrays.copyOf(rows, count), Arrays.copyOf(nonZero, count));
    column.value = value;
    columns.add(column);
  }

  /** Changes what a column is worth. One with a negative value is never brought in. */
  public void setValue(int column, double value) {
    columns.get(size + column).value = value;
  }

  /** Pivots until it is optimal or the budget is over. */
  public void solve(Budget budget) {
    if (pivots > PIVOTS_BEFORE_A_FRESH_START) {
      startAfresh();
    }
    Arrays.fill(prices, 0);
    for (int row = 0; row < size; row++) {
      addTo(prices, columns.get(basic[row]).value, inverse[row]);
    }
    int[] open =
        IntStream.range(0, columns.size())
            .filter(column -> columns.get(column).value >= 0)
            .toArray();
    for (int left = 50 * size; left > 0 && !budget.over(); left--) {
      int entering = mostGainful(open);
      if (entering < 0 || !pivotOn(entering)) {
        return;
      }
      budget.spend(1 + (open.length + size * size / 32) / 8);
    }
  }

  private int mostGainful(int[] open) {
    int best = -1;
    double most = 10 * TOLERANCE;
    for (int index : open) {
      Column column = columns.get(index);
      double gain = column.value - column.times(prices);
      if (gain > most) {
        most = gain;
        best = index;
      }
    }
    return best;
  }

  private boolean pivotOn(int entering) {
    Column column = columns.get(entering);
    int leaving = -1;
    double step = Double.POSITIVE_INFINITY;
    for (int row = 0; row < size; row++) {
      direction[row] = column.times(inverse[row]);
      if (direction[row] > SMALLEST_PIVOT && levels[row] < step * direction[row]) {
        step = levels[row] / direction[row];
        leaving = row;
      }
    }
    if (leaving < 0) {
      return false;
    }
    double[] pivotRow = inverse[leaving];
    for (int index = 0; index < size; index++) {
      pivotRow[index] /= direction[leaving];
    }
    addTo(prices, column.value - column.times(prices), pivotRow);
    for (int row = 0; row < size; row++) {
      if (row != leaving && Math.abs(direction[row]) > 1e-11) {
        addTo(inverse[row], -direction[row], pivotRow);
        levels[row] = Math.max(0, levels[row] - step * direction[row]);
      }
    }
    levels[leaving] = step;
    basic[leaving] = entering;
    pivots++;
    return true;
  }

  private static void addTo(double[] target, double factor, double[] source) {
    if (factor != 0) {
      for (int index = 0; index < target.length; index++) {
        target[index] += factor * source[index];
      }
    }
  }

  /** What one more unit of a row's limit would be worth; never negative. */
  public double price(int row) {
    return prices[row] > TOLERANCE && Double.isFinite(prices[row]) ? prices[row] : 0;
  }

  /** The columns that are in use, each with its amount. */
  public Map<Integer, Double> solution() {
    Map<Integer, Double> solution = new TreeMap<>();
    for (int row = 0; row < size; row++) {
      if (basic[row] >= size && levels[row] > 1e-4) {
        solution.put(basic[row] - size, levels[row]);
      }
    }
    return solution;
  }
}
