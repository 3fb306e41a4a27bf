package org.cuadrante.solver.rota;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.DutyTable;
import org.cuadrante.solver.rota.CycleLife.Mark;

/**
 * Cools lawful cells towards equal hours and the best life, and keeps them lawful. A step is judged
 * by what is quickest first, so that most are dropped before the rules of working time are asked.
 */
final class CycleAnnealer {

  /**
   * Lawful cells, and their cost.
   *
   * @param withinHours whether, as far as the rota shows, everybody's hours keep the rules
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Found(int[] cells, double cost, boolean withinHours) {

    boolean beats(Found other) {
      return withinHours == other.withinHours ? cost < other.cost : withinHours;
    }
  }

  // When hot, a weekend at work is seldom accepted. When cold, a change of duty seldom is.
  private static final double HOT = 1.5;
  private static final double COLD = 0.15;

  /**
   * Strict blocks can be rearranged only by way of start jumps, so a cooling begins above those.
   */
  private static final double MOLTEN = 14;

  private static final double SHARE_WHILE_MOLTEN = 0.1;

  private static final int STEPS_A_ROUND = 2_048;

  /** What a step may gain in fairness even when the rota is nearly fair. */
  private static final double LEAST_MARGIN = 1;

  /** A step changes up to so many lines, and is unlikely to mend more than their unfairness. */
  private static final double LINES_OF_A_STEP = 4;

  /** A partner that is chosen for its start is at most so many places from the nearest. */
  private static final int NEAR_STARTS = 4;

  private final RotaCycle cycle;
  private final DutyTable duties;
  private final SplittableRandom random;
  private final TrialCells trial;
  private final int[] cells;
  private final SequenceFaults sequence;
  private final UnrolledRow row;
  private final CycleLife life;
  private final Fairness fairness;

  /** By day of the week and duty: the cell that holds it. */
  private final int[][] cellOf;

  /** By day of the week and duty of any day: the place of that day's duty that is most like it. */
  private final int[][] mostAlike;

  private double lifeCost;
  private Found best;

  /** More than the next step is likely to gain in fairness. */
  private double margin;

  CycleAnnealer(
      RotaCycle cycle,
      FirstCells first,
      int[] lawful,
      UnrolledRules rules,
      Fairness fairness,
      SplittableRandom random) {
    this.cycle = cycle;
    this.fairness = fairness;
    this.random = random;
    duties = cycle.problem().duties();
    trial = new TrialCells(cycle, first, lawful, random);
    cells = trial.cells;
    sequence = new SequenceFaults(cycle, cells);
    row = new UnrolledRow(rules, cells);
    life = new CycleLife(cycle, first, cells);
    cellOf = new int[7][duties.size()];
    mostAlike = new int[7][duties.size()];
    for (int day = 0; day < 7; day++) {
      long[] times = IntStream.of(cycle.dutiesOn(day)).mapToLong(this::timesOf).toArray();
      Arrays.setAll(mostAlike[day], duty -> placeOf(Arrays.binarySearch(times, timesOf(duty))));
    }
    lifeCost = life.readAgain(0, cells.length);
    for (int cell = 0; cell < cells.length; cell++) {
      fairness.addWork(cell, duties.work(cells[cell]));
    }
    fairness.moreForHours();
    fairness.moreForLives(life.marks());
    keepFairness();
    life.marks().keep();
    locate(0, cells.length);
    best = present();
  }

  private long timesOf(int duty) {
    return ((long) duties.start(duty) << Integer.SIZE) + duties.end(duty);
  }

  private static int placeOf(int searched) {
    return searched < 0 ? -searched - 1 : searched;
  }

  /** The best cells so far, beginning with those that it was given. */
  Found best() {
    return best;
  }

  /** Cools from hot to cold over a budget. */
  Found run(Budget budget) {
    while (!budget.over()) {
      double temperature = temperatureAt(budget.progress());
      for (int step = 0; step < STEPS_A_ROUND; step++) {
        trial.draw();
        if (step % 2 == 0) {
          choosePartnerByStart(step % 4 == 0);
        }
        if (trial.worthTrying()) {
          attempt(temperature * random.nextExponential());
        }
      }
      budget.spend(STEPS_A_ROUND);
      Found present = present();
      best = present.beats(best) ? present : best;
    }
    return best;
  }

  private static double temperatureAt(double progress) {
    return progress < SHARE_WHILE_MOLTEN
        ? MOLTEN * Math.pow(HOT / MOLTEN, progress / SHARE_WHILE_MOLTEN)
        : HOT * Math.pow(COLD / HOT, (progress - SHARE_WHILE_MOLTEN) / (1 - SHARE_WHILE_MOLTEN));
  }

  private Found present() {
    return new Found(cells.clone(), lifeCost + fairness.cost(), fairness.costBeyond() == 0);
  }

  /** Takes as the other run one that goes on from the day before the first, or into the next. */
  private void choosePartnerByStart(boolean atItsBeginning) {
    int inside = atItsBeginning ? 0 : trial.days - 1;
    int neighbour = cells[cycle.wrap(trial.one + (atItsBeginning ? -1 : trial.days))];
    int day = (trial.one + inside) % 7;
    int[] candidates = cycle.dutiesOn(day);
    if (neighbour != DutyTable.NONE) {
      int aside = random.nextBoolean() ? 0 : random.nextInt(-NEAR_STARTS, NEAR_STARTS + 1);
      int place = mostAlike[day][neighbour] + aside;
      if (place >= 0 && place < candidates.length) {
        trial.other = cycle.wrap(cellOf[day][candidates[place]] - inside);
      }
    }
  }

  private void attempt(double tolerated) {
    if (tolerated + margin < Mark.START_JUMP.price / 2 && moreJumps() > 0) {
      return;
    }
    trial.exchange();
    double more = life.readAgain(trial.one, trial.days) + life.readAgain(trial.other, trial.days);
    if (more <= tolerated + margin && keepsItsOwnRules() && fairAndLawful(tolerated - more)) {
      lifeCost += more;
      life.marks().keep();
      sequence.keep();
      keepFairness();
      locate(trial.one, trial.days);
      locate(trial.other, trial.days);
    } else {
      trial.exchange();
      life.marks().undo();
      sequence.undo();
    }
  }

  private void keepFairness() {
    fairness.keep();
    margin =
        LEAST_MARGIN
            + fairness.costBeyond()
            + fairness.cost() * Math.min(1, LINES_OF_A_STEP / cycle.lines());
  }

  /** How many more start jumps the step would make at the ends of its runs. */
  private int moreJumps() {
    return moreJumpsAt(trial.one, trial.other)
        + moreJumpsAt(cycle.wrap(trial.one + trial.days), cycle.wrap(trial.other + trial.days));
  }

  private int moreJumpsAt(int here, int there) {
    int beforeHere = cells[cycle.wrap(here - 1)];
    int beforeThere = cells[cycle.wrap(there - 1)];
    return life.jumps(beforeHere, cells[there])
        + life.jumps(beforeThere, cells[here])
        - life.jumps(beforeHere, cells[here])
        - life.jumps(beforeThere, cells[there]);
  }

  private boolean keepsItsOwnRules() {
    return sequence.readAgain(trial.one, trial.days) + sequence.readAgain(trial.other, trial.days)
        == 0;
  }

  private boolean fairAndLawful(double room) {
    addWork(trial.one, trial.other);
    addWork(trial.other, trial.one);
    double left = room - fairness.moreForHours();
    if (left + margin >= 0 && fairness.moreForLives(life.marks()) <= left && keepsWorkingTime()) {
      return true;
    }
    fairness.undo();
    return false;
  }

  /** A run now has its own work in place of that which the other run has. */
  private void addWork(int run, int otherRun) {
    for (int day = 0; day < trial.days; day++) {
      int cell = cycle.wrap(run + day);
      fairness.addWork(
          cell, duties.work(cells[cell]) - duties.work(cells[cycle.wrap(otherRun + day)]));
    }
  }

  private boolean keepsWorkingTime() {
    copyToTheRow();
    if (row.faultsAround(trial.one, trial.days) == 0
        && row.faultsAround(trial.other, trial.days) == 0) {
      return true;
    }
    trial.exchange();
    copyToTheRow();
    trial.exchange();
    return false;
  }

  private void copyToTheRow() {
    row.copy(trial.one, trial.days);
    row.copy(trial.other, trial.days);
  }

  private void locate(int first, int days) {
    for (int day = 0; day < days; day++) {
      int cell = cycle.wrap(first + day);
      if (cells[cell] != DutyTable.NONE) {
        cellOf[cell % 7][cells[cell]] = cell;
      }
    }
  }
}
