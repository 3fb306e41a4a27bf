package org.cuadrante.solver.search;

import java.util.Optional;
import org.cuadrante.solver.problem.Selection;
import org.cuadrante.solver.problem.Task;
import org.jspecify.annotations.Nullable;

/**
 * The later goals: lower deviations for the same number of regulars. To lower the worst, it charges
 * steeply from a little below the best worst so far, a margin that closes as the run cools.
 */
final class LevelHours implements Goal {

  private static final double FIRST_MARGIN = 0.15;
  private static final double TOLL = 2;
  private static final double SURCHARGE = 20;
  private static final double WORST_TEMPERATURE = 0.6;
  private static final double WORST_COOLING = 0.05;
  private static final double TOTAL_TEMPERATURE = 0.15;
  private static final double TOTAL_COOLING = 0.02;
  private static final double LEAST_FINE = 1;
  private static final int EXCHANGES_A_REBUILD = 40;

  private final Task task;
  private final Draft draft;
  private final boolean worstFirst;
  private final int regulars;
  private Selection best;
  private @Nullable Selection find;

  LevelHours(Task task, Draft draft, Selection start, boolean worstFirst) {
    this.task = task;
    this.draft = draft;
    this.worstFirst = worstFirst;
    regulars = start.size();
    best = start;
    draft.mark(start.worst());
  }

  @Override
  public double prepare(double progress) {
    int drivers = task.problem().drivers();
    long limit = task.problem().maxDeviation();
    double scale = 10 + (double) (worstFirst ? best.worst() : best.total() / regulars) / drivers;
    double temperature;
    if (worstFirst) {
      long ceiling =
          Math.max(
              task.fixed().worst(),
              (long) (best.worst() * (1 - FIRST_MARGIN * (1 - progress)) - 1));
      draft.charge(
          Tariff.ofTotal(1.0 / drivers, limit)
              .withSurcharge(ceiling, SURCHARGE / drivers, best.worst(), TOLL * scale));
      temperature = scale * WORST_TEMPERATURE * Math.pow(WORST_COOLING, progress);
    } else {
      draft.charge(
          Tariff.ofTotal(1.0 / drivers, task.ranking().worstFirst() ? best.worst() : limit));
      temperature = scale * TOTAL_TEMPERATURE * Math.pow(TOTAL_COOLING, progress);
    }
    draft.ledger().adapt(temperature * LEAST_FINE, 1000 * scale);
    return temperature;
  }

  @Override
  public int fewestLists() {
    return regulars;
  }

  @Override
  public int mostLists() {
    return regulars;
  }

  @Override
  public int exchangesARebuild() {
    return EXCHANGES_A_REBUILD;
  }

  @Override
  public void notice() {
    boolean better = worstFirst ? draft.allBelowMark() : draft.total() < best.total();
    if (better && draft.ledger().fine() == 0) {
      best = Selection.of(draft.regulars());
      find = best;
      draft.mark(best.worst());
    }
  }

  @Override
  public Optional<Selection> takeFind() {
    Optional<Selection> taken = Optional.ofNullable(find);
    find = null;
    return taken;
  }

  @Override
  public void disown(Selection infeasible) {
    best = task.frontier().with(regulars).orElseThrow();
    draft.mark(best.worst());
  }
}
