package org.cuadrante.solver.relief;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.Problem;

/**
 * Makes a squeezed rota lawful. It sweeps groups of drivers around their faults, and prices equal
 * choices at random so that the rows keep moving until a fault finds its way out.
 */
final class Repair implements Sweep.Aim {

  private static final int GROUP = 20;
  private static final int LARGEST_GROUP = 64;
  private static final int DATES_AROUND_A_FAULT = 7;
  private static final double NOISE = 0.02;

  private final Problem problem;
  private final Rota rota;
  private final SplittableRandom random;
  private final int dutyCap;
  private final int[] faults;
  private final BitSet faultyDates = new BitSet();
  private double restWeight = 1;
  private double runWeight = 1;
  private double capWeight = 1;

  Repair(Problem problem, Rota rota, SplittableRandom random) {
    this.problem = problem;
    this.rota = rota;
    this.random = random;
    dutyCap = problem.sizing().dutyCap();
    faults =
        IntStream.range(0, rota.drivers())
            .map(driver -> rota.faults(driver, faultyDates))
            .toArray();
  }

  /**
   * Whether the rota has become lawful.
   *
   * @param patience how many rounds in a row may pass without a new low in faults
   */
  boolean run(int patience, Budget budget) {
    int fewest = Integer.MAX_VALUE;
    int stalled = 0;
    while (stalled < patience && !budget.over()) {
      int left = Arrays.stream(faults).sum();
      if (left == 0) {
        break;
      }
      stalled = left < fewest ? 0 : stalled + 1;
      fewest = Math.min(fewest, left);
      restWeight = 1 + 2 * random.nextDouble();
      runWeight = 1 + 2 * random.nextDouble();
      capWeight = 0.2 + random.nextDouble();
      round(Math.min(LARGEST_GROUP, GROUP + 2 * stalled), budget);
    }
    return Arrays.stream(faults).sum() == 0;
  }

  private void round(int groupSize, Budget budget) {
    int[] drivers = IntStream.range(0, rota.drivers()).toArray();
    for (int[] group : Groups.deal(Groups.shuffle(drivers, random), groupSize)) {
      if (Arrays.stream(group).anyMatch(driver -> faults[driver] > 0) && !budget.over()) {
        faultyDates.clear();
        recount(group);
        new Sweep(problem, rota, group, this).run();
        recount(group);
      }
    }
  }

  private void recount(int[] group) {
    for (int driver : group) {
      faults[driver] = rota.faults(driver, faultyDates);
    }
  }

  @Override
  public boolean worthTrying(int date, Stretch[] pasts, Stretch[] futures) {
    int nearest = faultyDates.previousSetBit(date + DATES_AROUND_A_FAULT);
    if (nearest >= Math.max(0, date - DATES_AROUND_A_FAULT)) {
      return true;
    }
    boolean over = false;
    boolean under = false;
    for (int driver = 0; driver < pasts.length; driver++) {
      over |= pasts[driver].duties() + futures[driver].duties() > dutyCap;
      under |= pasts[driver].duties() + futures[driver].duties() < dutyCap;
    }
    return over && under;
  }

  @Override
  public double price(int shortRests, int longRunDays, int duties, int work) {
    return restWeight * shortRests
        + runWeight * longRunDays
        + capWeight * Math.max(0, duties - dutyCap)
        + NOISE * random.nextDouble();
  }
}
