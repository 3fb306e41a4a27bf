package org.cuadrante.solver.search;

import java.util.List;
import java.util.Optional;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.problem.Regular;
import org.cuadrante.solver.problem.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Reaches a number of regulars, with no deviation above a limit. The draft may hold that many lists
 * by overdrawing the relief's needs, and then works the fine off. Hours count for nothing else.
 */
final class MoreRegulars implements Goal {

  private static final double REWARD = 1000;

  // The rest are shares of the reward for a list.
  private static final double DUTY_PRICES = 0.08;
  private static final double LEAST_FINE = 0.05;
  private static final double HIGHEST_FINE = 1.2;
  private static final double TEMPERATURE = 0.02;

  private static final int EXCHANGES_A_REBUILD = 8;

  private final Draft draft;
  private final int most;
  private final int sure;
  private int reached;
  private @Nullable List<Regular> find;

  /** It asks for one list more than is reached, up to the most. */
  MoreRegulars(Problem problem, Draft draft, int reached, int most, long limit) {
    this.draft = draft;
    this.reached = reached;
    sure = reached;
    this.most = most;
    draft.charge(Tariff.ofLists(REWARD, REWARD * DUTY_PRICES / problem.types(), limit));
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
    return Math.min(most, reached + 1);
  }

  @Override
  public int exchangesARebuild() {
    return EXCHANGES_A_REBUILD;
  }

  @Override
  public void notice() {
    if (draft.size() > reached && draft.ledger().fine() == 0) {
      reached = draft.size();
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
  public void disown(Selection infeasible) {
    reached = Math.max(sure, Math.min(infeasible.size(), draft.size()) - 1);
  }
}
