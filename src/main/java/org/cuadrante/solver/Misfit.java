package org.cuadrante.solver;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.cuadrante.model.ReliefBound;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.text.Message;

/**
 * The relief had to fit the headcount, and no plan was found in which it does.
 *
 * @param drivers the headcount that was asked for
 * @param forbiddenBy the bounds on all drivers, regular and relief, that lie above that headcount
 *     and so prove that nothing fits. Where there is none, a longer search may yet find a plan.
 * @param scenario the one that was solved, with {@code drivers} raised to the least headcount at
 *     which a plan was found. The outcome's plan is lawful for this scenario and no other, and its
 *     deviations are measured from this scenario's fair share. If the higher headcount would move
 *     the fair share out of a pinned list's reach, {@code maxDeviationMinutes} is widened to suit.
 */
public record Misfit(int drivers, List<ReliefBound> forbiddenBy, Scenario scenario)
    implements Serializable {

  public Misfit {
    forbiddenBy = List.copyOf(forbiddenBy);
  }

  /** All of this in words, a sentence each. */
  public List<Message> explanation() {
    List<Message> sentences = new ArrayList<>();
    sentences.add(
        Message.of(
            forbiddenBy.isEmpty() ? "solver.misfit.none" : "solver.misfit.impossible", drivers));
    for (ReliefBound bound : forbiddenBy) {
      sentences.add(
          Message.of("solver.misfit." + bound.reason(), bound.drivers(), bound.from(), bound.to()));
    }
    sentences.add(Message.of("solver.misfit.least", leastHeadcount()));
    return sentences;
  }

  /** The least headcount at which a plan was found. */
  public int leastHeadcount() {
    return requireNonNull(scenario.drivers());
  }
}
