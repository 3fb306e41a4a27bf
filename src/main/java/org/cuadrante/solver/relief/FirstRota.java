package org.cuadrante.solver.relief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cuadrante.solver.problem.LeftoverDuties;
import org.cuadrante.solver.problem.Problem;

/**
 * A lawful rota in one pass over the dates. Each duty goes to the rested driver who has worked
 * least, and a driver is added whenever nobody is free.
 */
final class FirstRota {

  private final Problem problem;
  private final Rota rota;
  private final List<Stretch> pasts = new ArrayList<>();

  private FirstRota(Problem problem) {
    this.problem = problem;
    rota = new Rota(problem);
  }

  static Rota of(Problem problem, LeftoverDuties left, int fewestDrivers) {
    FirstRota first = new FirstRota(problem);
    while (first.rota.drivers() < fewestDrivers) {
      first.addDriver();
    }
    for (int date = 0; date < problem.timeline().size(); date++) {
      first.staff(date, left.on(date));
    }
    return first.rota;
  }

  private int addDriver() {
    rota.addDriver();
    pasts.add(Stretch.NO_PAST);
    return rota.drivers() - 1;
  }

  private void staff(int date, int[] duties) {
    long[] resting =
        sorted(
            IntStream.range(0, rota.drivers()).filter(this::mayWork),
            driver -> pasts.get(driver).edge());
    Queue<Long> rested = new PriorityQueue<>();
    int next = 0;
    for (long entry : sorted(Arrays.stream(duties), duty -> problem.rest().startOn(date, duty))) {
      while (next < resting.length && keyOf(resting[next]) <= keyOf(entry)) {
        int driver = (int) resting[next++];
        rested.add(entry(pasts.get(driver).work(), driver));
      }
      int driver = rested.isEmpty() ? addDriver() : rested.remove().intValue();
      rota.row(driver)[date] = (int) entry;
    }
    for (int driver = 0; driver < rota.drivers(); driver++) {
      pasts.set(driver, pasts.get(driver).then(problem, date, rota.row(driver)[date]));
    }
  }

  private boolean mayWork(int driver) {
    Stretch past = pasts.get(driver);
    return past.run() < problem.scenario().rules().maxConsecutiveDays()
        && past.duties() < problem.sizing().dutyCap();
  }

  private static long[] sorted(IntStream items, IntUnaryOperator key) {
    return items.mapToLong(item -> entry(key.applyAsInt(item), item)).sorted().toArray();
  }

  /** Packs an item beneath its key, since millions of them may be sorted. */
  private static long entry(int key, int item) {
    return ((long) key << Integer.SIZE) | item;
  }

  private static int keyOf(long entry) {
    return (int) (entry >> Integer.SIZE);
  }
}
