package org.cuadrante.solver.search;

import java.util.List;
import java.util.Optional;
import org.cuadrante.solver.problem.Regular;
import org.cuadrante.solver.problem.Selection;
import org.cuadrante.solver.problem.Task;
import org.jspecify.annotations.Nullable;

/**
 * The first goal. The draft may hold one list more than the best selection, overdrawing the
 * relief's needs if it must, and then works the fine off. Hours do not count.
 */
final class MoreRegulars implements Goal {

  private static final double DUTY_PRICES = 0.3;
  private static final double LEAST_FINE = 0.05;
  private static final double HIGHEST_FINE = 1.2;
  private static final double TEMPERATURE = 0.02;
  private static final int EXCHANGES_A_REBUILD = 8;

  private static final double REWARD = 1000;

  private final Task task;
  private final Draft draft;
  private final int most;
  private int best;
  private @Nullable List<Regular> find;

  MoreRegulars(Task task, Draft draft, int most) {
    this.task = task;
    this.draft = draft;
    this.most = most;
    draft.charge(
        new Tariff(
            REWARD,
            REWARD * DUTY_PRICES / task.problem().types(),
            0,
            0,
            0,
            task.problem().maxDeviation()));
    catchUp();
  }

  @Override
  public double prepare(double progress) {
    draft.ledger().adapt(REWARD * LEAST_FINE, REWARD * HIGHEST_FINE);
    return REWARD * TEMPERATURE;
  }

  @Override
  public int fewestLists() {
    return 0;
  }

  @Override
  public int mostLists() {
    return Math.min(most, best + 1);
  }

  @Override
  public int exchangesARebuild() {
    return EXCHANGES_A_REBUILD;
  }

  @Override
  public void notice() {
    if (draft.size() > best && draft.ledger().fine() == 0) {
      best = draft.size();
      find = draft.regulars();
    }
  }

  @Override
  public Optional<Selection> takeFind() {
    Optional<Selection> taken = Optional.ofNullable(find).map(Selection::of);
    find = null;
    return taken;
  }

  @Override
  public void catchUp() {
    Selection largest = task.frontier().largest();
    if (largest.size() > best) {
      draft.reset(largest.without(task.fixed()));
    }
    best = Math.max(largest.size(), Math.min(best, draft.size()) - 1);
  }
}
