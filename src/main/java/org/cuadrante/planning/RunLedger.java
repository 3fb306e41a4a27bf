package org.cuadrante.planning;

import static java.util.stream.Collectors.joining;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.cuadrante.model.Change;
import org.cuadrante.model.Plan;
import org.cuadrante.model.PlanSummary;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;
import org.cuadrante.solver.Outcome;
import org.cuadrante.solver.Progress;
import org.cuadrante.solver.Revision;
import org.cuadrante.solver.TradeoffPoint;
import org.jspecify.annotations.Nullable;

/**
 * Stores the steps of a run on behalf of the solver. Each locks the run and leaves one that has
 * ended alone, so that a run has one result even if two servers should come to solve it.
 */
@Stateless
@PermitAll
public class RunLedger {

  /** A run that brings its server down must not do so for ever. */
  private static final int MOST_ATTEMPTS = 5;

  @Inject private Clock clock;
  @PersistenceContext private EntityManager entities;
  @Inject private Event<Change> changes;

  /** Marks a run as being solved, and returns it unless there is nothing left to do. */
  public Optional<RunSummary> begin(long runId, int threads) {
    open(runId).filter(run -> run.attempts() >= MOST_ATTEMPTS).ifPresent(this::fail);
    return open(runId)
        .map(
            run -> {
              run.begin(threads, clock.instant());
              return run.summary();
            });
  }

  public RunInput input(long runId) {
    return files(runId).input();
  }

  /** Stores the progress, and says whether the solve is still wanted. */
  public boolean goesOn(long runId, @Nullable Progress progress) {
    Optional<Run> run = open(runId);
    if (progress != null) {
      run.ifPresent(solving -> solving.figures().record(progress));
    }
    return run.filter(solving -> !solving.summary().stopRequested()).isPresent();
  }

  public void finish(long runId, Outcome outcome) {
    open(runId)
        .ifPresent(
            run -> {
              files(runId).keep(outcome.plan(), outcome.misfit());
              run.figures().record(outcome.plan().summary(), outcome.regularsBound());
              run.finish(clock.instant());
              ended(run, describe(outcome.plan().summary()));
            });
  }

  public void finish(long runId, Revision revision) {
    open(runId)
        .ifPresent(
            run -> {
              PlanSummary summary = revision.plan().summary();
              files(runId).keep(revision);
              run.figures().record(summary, summary.drivers());
              run.finish(clock.instant());
              ended(run, describe(summary) + "; " + revision.changedDays() + " days changed");
            });
  }

  public void finish(long runId, List<TradeoffPoint> points) {
    open(runId)
        .ifPresent(
            run -> {
              RunInput input = input(runId);
              points.forEach(
                  point -> keep(run.pointAt(point, clock.instant()), input, point.plan()));
              run.finish(clock.instant());
              ended(
                  run,
                  points.stream()
                      .map(point -> describe(point.plan().summary()))
                      .collect(joining("\n")));
            });
  }

  public void fail(long runId) {
    open(runId).ifPresent(this::fail);
  }

  /** Ends a run that found no lawful rota. */
  public void failForLackOfARota(long runId, List<Message> reasons) {
    open(runId)
        .ifPresent(
            run -> {
              files(runId).keepWhyNoRota(reasons);
              run.fail(clock.instant());
              ended(run, reasons.stream().map(Message::toString).collect(joining("\n")));
            });
  }

  private void fail(Run run) {
    run.fail(clock.instant());
    ended(run, "");
  }

  private void keep(Run point, RunInput input, Plan plan) {
    entities.persist(point);
    RunFiles files = new RunFiles(point.id(), input);
    files.keep(plan, null);
    entities.persist(files);
  }

  private void ended(Run run, String result) {
    changes.fire(
        Change.of(
            "run.ended",
            run.depotId(),
            run.name(),
            "",
            "Plan (id %d): %s%n%s".formatted(run.id(), run.status(), result).strip()));
  }

  private static String describe(PlanSummary plan) {
    if (plan.rotating() > 0) {
      return "A rota of %d lines and %d relief for a headcount of %d"
          .formatted(plan.rotating(), plan.relief(), plan.drivers());
    }
    return "%d regulars and %d relief for a headcount of %d; regulars within %s of the fair share"
        .formatted(
            plan.regulars(),
            plan.relief(),
            plan.drivers(),
            Hours.length(Math.round(plan.worstDeviationMinutes().doubleValue())));
  }

  private Optional<Run> open(long runId) {
    return Optional.ofNullable(entities.find(Run.class, runId, LockModeType.PESSIMISTIC_WRITE))
        .filter(run -> !run.status().ended());
  }

  private RunFiles files(long runId) {
    return entities.find(RunFiles.class, runId);
  }
}
