package org.cuadrante.solver.relief;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Splits drivers into groups, since an assignment problem costs the cube of its size. */
final class Groups {

  private Groups() {}

  /** Deals the drivers round, like cards, into groups of at most this size. */
  static List<int[]> deal(int[] drivers, int size) {
    int groups = (drivers.length + size - 1) / size;
    return IntStream.range(0, groups)
        .mapToObj(
            group ->
                IntStream.iterate(group, index -> index < drivers.length, index -> index + groups)
                    .map(index -> drivers[index])
                    .toArray())
        .toList();
  }

  static int[] shuffle(int[] drivers, SplittableRandom random) {
    for (int index = drivers.length - 1; index > 0; index--) {
      int other = random.nextInt(index + 1);
      int driver = drivers[index];
      drivers[index] = drivers[other];
      drivers[other] = driver;
    }
    return drivers;
  }
}
