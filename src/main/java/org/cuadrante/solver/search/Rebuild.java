package org.cuadrante.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.DutyTable;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.problem.Regular;

/**
 * The large move: takes out a few lists with the same place and near starts, now and then some from
 * elsewhere too, and builds lists again from what is free, with other patterns and perhaps one
 * more.
 */
final class Rebuild {

  private static final int NONE = DutyTable.NONE;
  private static final int MOST_REMOVED = 7;

  /** After so many tries in a row have found no list, a depot is too full for plain filling. */
  private static final int FAILURES_IN_FILLING = 100;

  /** In minutes: the middle of the noise that a rebuilding has while hours do not count. */
  private static final double FILLING_NOISE = 3_000;

  private final Problem problem;
  private final TrialSelection trial;
  private final ListBuilder builder;
  private final Neighbours neighbours;
  private final SplittableRandom random;
  private final List<Regular> removed = new ArrayList<>();
  private final List<int[]> usedByRemoved = new ArrayList<>();
  private final List<Integer> added = new ArrayList<>();
  private double noise;

  Rebuild(Problem problem, TrialSelection trial, SplittableRandom random) {
    this.problem = problem;
    this.trial = trial;
    this.random = random;
    builder = new ListBuilder(problem, trial, random);
    neighbours = new Neighbours(problem, random);
  }

  /**
   * Tries one rebuilding, and keeps it unless it raises the energy by more than is tolerated.
   *
   * @param fewest how many lists it must end with at least
   * @param most how many it may end with
   */
  boolean attempt(double tolerated, double temperature, int fewest, int most) {
    double energy = trial.energy();
    noise =
        trial.prices().slope() > 0
            ? 4 * temperature * random.nextDouble()
            : Math.pow(10, 2 + 3 * random.nextDouble());
    removed.clear();
    usedByRemoved.clear();
    added.clear();
    int centre = ruin();
    if (trial.size() + removed.size() < most || random.nextInt(4) == 0) {
      addAround(centre, most, temperature);
    }
    for (int index = 0; index < removed.size() && trial.size() < most; index++) {
      addBest(wishesOf(removed.get(index)), removed.get(index).pattern(), temperature);
    }
    for (int tries = 0; tries < 2 + removed.size() && trial.size() < most; tries++) {
      addAround(
          removed.isEmpty() || tries % 3 == 2 ? anyDuty() : neighbours.dutyOf(anyRemoved()),
          most,
          temperature);
    }
    if (trial.size() >= fewest && trial.energy() - energy <= tolerated) {
      return true;
    }
    added.forEach(trial::remove);
    for (int index = 0; index < removed.size(); index++) {
      trial.add(removed.get(index), usedByRemoved.get(index));
    }
    return false;
  }

  /**
   * Adds lists and takes none out, for as long as they are easy to find and leave the relief no
   * more than it can drive. That fills an empty depot many times faster than rebuilding does.
   */
  void fill(int most, Budget budget) {
    noise = FILLING_NOISE;
    removed.clear();
    for (int failures = 0; failures < FAILURES_IN_FILLING && !budget.over(); ) {
      added.clear();
      addAround(anyDuty(), most, 0);
      if (trial.ledger().penalty() > 0) {
        added.forEach(trial::remove);
        added.clear();
      }
      failures = added.isEmpty() ? failures + 1 : 0;
    }
  }

  private int ruin() {
    int centre = anyDuty();
    if (!trial.hasMovable()) {
      return centre;
    }
    if (trial.prices().slope() > 0 || random.nextBoolean()) {
      centre = neighbours.dutyOf(remove(neighbours.seat(trial)));
    }
    int wanted = 1;
    while (wanted < MOST_REMOVED && random.nextInt(5) < 3) {
      wanted++;
    }
    for (int tries = 0;
        tries < 3 * wanted && removed.size() < wanted && trial.hasMovable();
        tries++) {
      if (centre == NONE || random.nextInt(8) == 0) {
        centre = neighbours.dutyOf(remove(trial.anyMovable(random)));
      } else {
        removeHolders(neighbours.near(centre, random.nextInt(problem.types())));
      }
    }
    return centre;
  }

  private void removeHolders(int duty) {
    for (int index = duty == NONE ? -1 : trial.holderCount(duty) - 1; index >= 0; index--) {
      if (trial.movable(trial.holder(duty, index))) {
        remove(trial.holder(duty, index));
      }
    }
  }

  /** Takes a list out, and files it at a random place among the others. */
  private Regular remove(int seat) {
    int place = random.nextInt(removed.size() + 1);
    usedByRemoved.add(place, trial.usedAt(seat));
    removed.add(place, trial.remove(seat));
    return removed.get(place);
  }

  /** Most of a list's duties, so that a rebuilt list differs from the old one only a little. */
  private int[] wishesOf(Regular regular) {
    int[] wishes = regular.duties();
    int kept = neighbours.dutyOf(regular);
    int oneIn = 1 + random.nextInt(6);
    for (int type = 0; type < wishes.length; type++) {
      if (wishes[type] != kept && random.nextInt(oneIn) == 0) {
        wishes[type] = NONE;
      }
    }
    return wishes;
  }

  /** Adds a list that starts from a free duty near this one. */
  private void addAround(int centre, int most, double temperature) {
    int pattern = anyPattern();
    int[] types = problem.patterns().typesWorked(pattern);
    if (trial.size() >= most) {
      return;
    }
    if (centre == NONE || types.length == 0) {
      addBest(problem.noDuties(), pattern, temperature);
      return;
    }
    int type = types[random.nextBoolean() ? 0 : random.nextInt(types.length)];
    int duty = neighbours.freeNear(centre, type, pattern, trial.holdings());
    if (duty != NONE) {
      addBest(only(duty), pattern, temperature);
    }
  }

  /** Builds with the given pattern and with a few others, and adds the cheapest of those lists. */
  private void addBest(int[] wishes, int firstPattern, double temperature) {
    Regular best = null;
    int[] bestUse = null;
    double least =
        trial.prices().listReward() > 0 ? trial.prices().listReward() : Double.POSITIVE_INFINITY;
    int wanted = 1 + random.nextInt(3);
    int built = 0;
    for (int tries = 0; tries < 5 && built < wanted; tries++) {
      Regular regular =
          builder.build(
              tries == 0 && random.nextInt(3) > 0 ? firstPattern : anyPattern(), wishes, noise);
      if (regular != null) {
        int[] use = trial.ledger().usedBy(regular);
        double penalty = trial.ledger().penaltyFor(use);
        double cost = trial.chargeFor(regular) + penalty + temperature * random.nextDouble();
        built += penalty > temperature ? 0 : 1;
        if (cost < least) {
          least = cost;
          best = regular;
          bestUse = use;
        }
      }
    }
    if (best != null && bestUse != null) {
      added.add(trial.add(best, bestUse));
    }
  }

  private int[] only(int duty) {
    int[] wishes = problem.noDuties();
    wishes[problem.duties().type(duty)] = duty;
    return wishes;
  }

  /** A pattern that was just freed, one that is doing well elsewhere, or any. */
  private int anyPattern() {
    int draw = random.nextInt(4);
    if (draw == 0 && !removed.isEmpty()) {
      return anyRemoved().pattern();
    }
    if (draw == 1 && trial.hasMovable()) {
      return trial.at(trial.anyMovable(random)).pattern();
    }
    return random.nextInt(problem.patterns().size());
  }

  private Regular anyRemoved() {
    return removed.get(random.nextInt(removed.size()));
  }

  private int anyDuty() {
    return problem.duties().size() == 0 ? NONE : random.nextInt(problem.duties().size());
  }
}
