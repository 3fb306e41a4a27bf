package org.cuadrante.solver.relief;

import java.util.Arrays;

/** Solves square assignment problems by shortest augmenting paths. It reuses its arrays. */
final class Hungarian {

  private final int size;
  private final double[] rowPrice;
  private final double[] columnPrice;
  private final double[] distance;
  private final int[] columnOfRow;
  private final int[] rowOfColumn;
  private final int[] reachedFrom;
  private final int[] open;

  Hungarian(int size) {
    this.size = size;
    rowPrice = new double[size];
    columnPrice = new double[size];
    distance = new double[size];
    columnOfRow = new int[size];
    rowOfColumn = new int[size];
    reachedFrom = new int[size];
    open = new int[size];
  }

  /** The column of each row in a cheapest assignment. The next call overwrites it. */
  int[] assign(double[][] cost) {
    Arrays.fill(rowPrice, 0);
    Arrays.fill(columnPrice, 0);
    Arrays.fill(columnOfRow, -1);
    Arrays.fill(rowOfColumn, -1);
    for (int row = 0; row < size; row++) {
      int column = nearestFreeColumn(row, cost);
      while (column >= 0) {
        int from = reachedFrom[column];
        int released = columnOfRow[from];
        rowOfColumn[column] = from;
        columnOfRow[from] = column;
        column = released;
      }
    }
    return columnOfRow;
  }

  private int nearestFreeColumn(int start, double[][] cost) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.setAll(open, column -> column);
    int remaining = size;
    int row = start;
    int column = -1;
    double reached = 0;
    while (row >= 0) {
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      double[] costs = cost[row];
      double sofar = reached - rowPrice[row];
      for (int index = 0; index < remaining; index++) {
        int each = open[index];
        double through = sofar + costs[each] - columnPrice[each];
        if (through < distance[each]) {
          distance[each] = through;
          reachedFrom[each] = row;
        }
        if (distance[each] < least) {
          least = distance[each];
          nearest = index;
        }
      }
      reached = least;
      column = open[nearest];
      open[nearest] = open[--remaining];
      open[remaining] = column;
      row = rowOfColumn[column];
    }
    rowPrice[start] += reached;
    for (int index = remaining + 1; index < size; index++) {
      int each = open[index];
      rowPrice[rowOfColumn[each]] += reached - distance[each];
      columnPrice[each] -= reached - distance[each];
    }
    return column;
  }
}
