package org.cuadrante.solver.rota;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.RowRules;

/**
 * Anneals cells until they keep every rule. The rota's own rules come first, by themselves, since
 * they are many times quicker to judge and often imply the rest. Most steps are aimed at a fault.
 */
final class Mending {

  /** The temperatures, in faults, between which one cooling falls. */
  private record Cooling(double hot, double cold) {

    double at(double progress) {
      return hot * Math.pow(cold / hot, progress);
    }
  }

  /**
   * The coolings take turns, to suit any rules. The first mends most rotas at once. The second is
   * for blocks so strict that they can be rearranged only by way of many faults.
   */
  private static final List<Cooling> COOLINGS =
      List.of(new Cooling(0.3, 0.12), new Cooling(0.6, 0.25));

  /** The steps from hot to cold, for each cell. */
  private static final int STEPS_A_COOLING = 1000;

  private static final int STEPS_A_ROUND = 256;

  /** One step in so many is not aimed at a fault, so that the rest of the rota moves too. */
  private static final int STEPS_A_FREE_ONE = 4;

  /** A fault is counted on the day that shows it, and its cause may lie so many days before. */
  private static final int REACH_BACK = 3;

  private final TrialCells trial;
  private final SequenceFaults sequence;
  private final UnrolledRow row;
  private final SplittableRandom random;
  private final List<Integer> weeksAtFault = new ArrayList<>();
  private boolean judgesWorkingTime;
  private int workingTimeFaults;
  private long steps;
  private long fewestFaults = Long.MAX_VALUE;
  private int[] closest;

  Mending(
      RotaCycle cycle,
      FirstCells first,
      int[] cells,
      UnrolledRules rules,
      SplittableRandom random) {
    this.random = random;
    trial = new TrialCells(cycle, first, cells, random);
    sequence = new SequenceFaults(cycle, trial.cells);
    row = new UnrolledRow(rules, trial.cells);
    closest = cells.clone();
  }

  /** Goes on from where it stood, and says whether the cells are now lawful. */
  boolean run(Budget budget) {
    while (!lawful() && !budget.over()) {
      double coolings = (double) steps / STEPS_A_COOLING / trial.cells.length;
      double temperature = COOLINGS.get((int) coolings % COOLINGS.size()).at(coolings % 1);
      if (workingTimeFaults > 0 && steps % trial.cells.length < STEPS_A_ROUND) {
        findWeeksAtFault();
      }
      for (int step = 0; step < STEPS_A_ROUND && faults() > 0; step++) {
        step(step % STEPS_A_FREE_ONE != 0, temperature);
      }
      steps += STEPS_A_ROUND;
      budget.spend(STEPS_A_ROUND);
      if (faults() < fewestFaults) {
        fewestFaults = faults();
        closest = trial.cells.clone();
      }
    }
    return lawful();
  }

  /** The lawful cells, or else those that had the fewest faults. */
  int[] closest() {
    return lawful() ? trial.cells.clone() : closest;
  }

  private boolean lawful() {
    if (!judgesWorkingTime && sequence.total() == 0) {
      judgesWorkingTime = true;
      row.copy(0, trial.cells.length);
      workingTimeFaults = row.faults();
      fewestFaults = Long.MAX_VALUE;
      findWeeksAtFault();
    }
    return faults() == 0;
  }

  private long faults() {
    return (long) RowRules.FAULT * sequence.total() + workingTimeFaults;
  }

  private void findWeeksAtFault() {
    weeksAtFault.clear();
    for (int monday = 0; monday < trial.cells.length; monday += 7) {
      if (row.faultsAround(monday, 7) > 0) {
        weeksAtFault.add(monday);
      }
    }
  }

  private void step(boolean aimed, double temperature) {
    trial.draw();
    if (aimed && sequence.total() > 0 && (workingTimeFaults == 0 || random.nextBoolean())) {
      trial.aimAt(sequence.faultyFrom(trial.one), REACH_BACK);
    } else if (aimed && !weeksAtFault.isEmpty()) {
      trial.aimAt(weeksAtFault.get(random.nextInt(weeksAtFault.size())) + 6, 6);
    }
    if (!trial.worthTrying()) {
      return;
    }
    trial.exchange();
    int more =
        sequence.readAgain(trial.one, trial.days) + sequence.readAgain(trial.other, trial.days);
    double room = RowRules.FAULT * (temperature * random.nextExponential() - more);
    if (room + workingTimeFaults < 0) {
      trial.exchange();
      sequence.undo();
      return;
    }
    int worse =
        judgesWorkingTime
            ? row.copyAndJudge(trial.one, trial.days) + row.copyAndJudge(trial.other, trial.days)
            : 0;
    if (worse <= room) {
      workingTimeFaults += worse;
      sequence.keep();
    } else {
      trial.exchange();
      sequence.undo();
      row.copy(trial.one, trial.days);
      row.copy(trial.other, trial.days);
    }
  }
}
