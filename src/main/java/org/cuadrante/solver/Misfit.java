package org.cuadrante.solver;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.cuadrante.model.FairShare;
import org.cuadrante.model.Leftovers;
import org.cuadrante.model.ReliefBound;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.text.Message;
import org.cuadrante.solver.life.ReliefLine;
import org.cuadrante.solver.problem.Problem;
import org.jspecify.annotations.Nullable;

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
 *     So is {@code maxReliefDeviationMinutes}, if no lines were found that keep it.
 * @param causes sentences on which rule costs the extra drivers
 */
public record Misfit(
    int drivers, List<ReliefBound> forbiddenBy, Scenario scenario, List<Message> causes)
    implements Serializable {

  public Misfit {
    forbiddenBy = List.copyOf(forbiddenBy);
    causes = List.copyOf(causes);
  }

  /** A misfit of which only the bounds are known. */
  public Misfit(int drivers, List<ReliefBound> forbiddenBy, Scenario scenario) {
    this(drivers, forbiddenBy, scenario, List.of());
  }

  /**
   * The bounds on what pinned lists leave that, with those lists' own drivers, pass the headcount.
   */
  static List<ReliefBound> boundsAbove(Scenario scenario, List<TaskList> pinned) {
    int drivers = Sizing.of(scenario).drivers();
    return new Leftovers(scenario, pinned)
        .bounds().stream()
            .map(
                bound ->
                    new ReliefBound(
                        bound.reason(), bound.drivers() + pinned.size(), bound.from(), bound.to()))
            .filter(bound -> bound.drivers() > drivers)
            .toList();
  }

  /** The relief's tolerance, made wide enough for these lines, each against its own share. */
  static @Nullable Integer widenedForRelief(
      Problem problem, FairShare ofAFullLine, List<ReliefLine> lines) {
    Integer tolerance = problem.scenario().rules().maxReliefDeviationMinutes();
    for (ReliefLine line : lines) {
      tolerance =
          widened(
              tolerance,
              ofAFullLine.times(line.limits(problem).share()),
              LongStream.of(line.work(problem)));
    }
    return tolerance;
  }

  /** A tolerance, made wide enough for drivers with this much work. */
  static @Nullable Integer widened(@Nullable Integer tolerance, FairShare share, LongStream work) {
    long furthest = work.map(share::scaledDeviation).max().orElse(0);
    return tolerance == null
        ? null
        : Integer.valueOf((int) Math.max(tolerance, -Math.floorDiv(-furthest, share.allParts())));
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
    sentences.addAll(causes);
    if (leastHeadcount() > drivers) {
      sentences.add(Message.of("solver.misfit.least", leastHeadcount()));
    }
    return sentences;
  }

  /** The least headcount at which a plan was found. */
  public int leastHeadcount() {
    return requireNonNull(scenario.drivers());
  }
}
