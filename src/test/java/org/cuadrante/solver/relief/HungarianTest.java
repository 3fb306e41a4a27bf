package org.cuadrante.solver.relief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HungarianTest {

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 7})
  void costsAsLittleAsTheBestPermutation(int size) {
    SplittableRandom random = new SplittableRandom(size);
    Hungarian hungarian = new Hungarian(size);
    for (int trial = 0; trial < 30; trial++) {
      double[][] cost =
          Stream.generate(() -> random.ints(size, 0, 10).asDoubleStream().toArray())
              .limit(size)
              .toArray(double[][]::new);

      int[] columns = hungarian.assign(cost);

      assertThat(columns).doesNotHaveDuplicates();
      assertThat(IntStream.range(0, size).mapToDouble(row -> cost[row][columns[row]]).sum())
          .isEqualTo(least(cost, 0, 0));
    }
  }

  private static double least(double[][] cost, int row, int taken) {
    return IntStream.range(0, cost.length)
        .filter(column -> (taken & (1 << column)) == 0)
        .mapToDouble(column -> cost[row][column] + least(cost, row + 1, taken | (1 << column)))
        .min()
        .orElse(0);
  }
}
