package org.cuadrante.depot.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Places the days off of one cycle, which begins on a Monday, by simulated annealing. The same
 * question always gets the same answer.
 */
final class DaysOffSearch {
  static final int WEEK = 7;
  static final int SATURDAY = 5;
  static final int SUNDAY = 6;

  private static final int STEPS = 30_000;
  private static final double BROKEN_WISH = 40;
  private static final double MISSED_DEMAND = 4;
  private static final double WEEKENDS_RUNNING = 3;
  private static final double LONE_DAY_OF_WORK = 1.5;
  private static final double SHORT_RUN_OF_WORK = 0.4;
  private static final double LONE_DAY_OFF = 0.3;
  private static final double HOTTEST = 30;
  private static final double COLDEST = 0.05;

  private final PatternWishes wishes;
  private final double[] wanted;
  private final int[] allowed;
  private final boolean[] works;

  /**
   * @param wanted for each day of the week, in how many weeks of the cycle it should be worked
   * @param allowed likewise, in how many it may be
   */
  DaysOffSearch(PatternWishes wishes, double[] wanted, int[] allowed) {
    this.wishes = wishes;
    this.wanted = wanted.clone();
    this.allowed = allowed.clone();
    this.works = new boolean[wishes.weeks() * WEEK];
  }

  /** The days of the best cycle found that keeps every wish, as true where it works. */
  Optional<List<Boolean>> run() {
    Random random = new Random(1);
    Arrays.fill(works, wishes.daysOff(), works.length, true);
    Optional<List<Boolean>> best = Optional.empty();
    double least = Double.MAX_VALUE;
    double cost = Double.MAX_VALUE;

    for (int step = 0; step < STEPS; step++) {
      int one = random.nextInt(works.length);
      int other = random.nextInt(works.length);
      if (works[one] == works[other]) {
        continue;
      }
      swap(one, other);
      int broken = brokenWishes();
      double next = BROKEN_WISH * broken + discomfort();
      if (broken == 0 && next < least) {
        least = next;
        best = Optional.of(IntStream.range(0, works.length).mapToObj(day -> works[day]).toList());
      }
      double heat = HOTTEST * StrictMath.pow(COLDEST / HOTTEST, (double) step / STEPS);
      if (random.nextDouble() < StrictMath.exp((cost - next) / heat)) {
        cost = next;
      } else {
        swap(one, other);
      }
    }
    return best;
  }

  private int brokenWishes() {
    int broken = Math.max(0, wishes.weekendsOff() - weekendsOff());
    for (int day = 0; day < WEEK; day++) {
      broken += Math.max(0, weeksWorked(day) - allowed[day]);
    }
    int run = 0;
    for (int day = -works.length; day < works.length; day++) {
      run = worksOn(day) ? run + 1 : 0;
      broken += day >= 0 && run > wishes.mostDaysInARow() ? 1 : 0;
    }
    return broken;
  }

  /**
   * Saturdays and Sundays are best worked in weeks that do not follow each other: drivers like it,
   * and two rotations can then share one weekend duty.
   */
  private double discomfort() {
    double cost = 0;
    for (int day = 0; day < WEEK; day++) {
      double missed = weeksWorked(day) - wanted[day];
      cost += MISSED_DEMAND * missed * missed;
    }
    for (int day = 0; day < works.length; day++) {
      if (works[day] && day % WEEK >= SATURDAY && worksOn(day + WEEK)) {
        cost += WEEKENDS_RUNNING;
      }
      if (works[day] != worksOn(day - 1)) {
        cost += shortnessOfRunFrom(day);
      }
    }
    return cost;
  }

  private double shortnessOfRunFrom(int day) {
    if (works[day] != worksOn(day + 1)) {
      return works[day] ? LONE_DAY_OF_WORK : LONE_DAY_OFF;
    }
    return works[day] && !worksOn(day + 2) ? SHORT_RUN_OF_WORK : 0;
  }

  private int weekendsOff() {
    int off = 0;
    for (int saturday = SATURDAY; saturday < works.length; saturday += WEEK) {
      off += works[saturday] || works[saturday + 1] ? 0 : 1;
    }
    return off;
  }

  private int weeksWorked(int dayOfWeek) {
    int weeks = 0;
    for (int day = dayOfWeek; day < works.length; day += WEEK) {
      weeks += works[day] ? 1 : 0;
    }
    return weeks;
  }

  private boolean worksOn(int day) {
    return works[Math.floorMod(day, works.length)];
  }

  private void swap(int one, int other) {
    works[one] = !works[one];
    works[other] = !works[other];
  }
}
