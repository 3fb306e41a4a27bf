package org.cuadrante.api;

import java.time.Instant;
import org.cuadrante.model.PlanSummary;
import org.cuadrante.planning.RunStatus;
import org.cuadrante.planning.RunSummary;
import org.jspecify.annotations.Nullable;

/**
 * A run as a script sees it.
 *
 * @param summary the figures of its plan, once it has one
 */
public record RunView(
    long id,
    long depotId,
    String name,
    RunStatus status,
    int seconds,
    long seed,
    Instant requestedAt,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    @Nullable PlanSummary summary) {

  static RunView of(RunSummary run) {
    return new RunView(
        run.id(),
        run.depotId(),
        run.name(),
        run.status(),
        run.seconds(),
        run.seed(),
        run.requestedAt(),
        run.startedAt(),
        run.finishedAt(),
        run.plan());
  }
}
