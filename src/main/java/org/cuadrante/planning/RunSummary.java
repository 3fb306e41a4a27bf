package org.cuadrante.planning;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.cuadrante.model.PlanSummary;
import org.cuadrante.solver.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A run, without its files.
 *
 * @param tradeoffId the trade-off of which this plan is one point, if it is
 * @param inputDigest a fingerprint of the depot's data when the run was asked for
 * @param beforeListedHolidays whether it was stored by release 1.0.0, whose scenarios do not list
 *     the holidays on which an ordinary service runs
 * @param driversAsked the headcount of the scenario that it was given
 * @param progress the best selection so far, once there is one
 * @param plan the figures of its plan, once it has one
 * @param provenFairest for a point of a trade-off, whether no plan with as many regulars is fairer
 * @param rota whether it looks for a rota, and not for fixed lines
 * @param revises the version and the date, if it is a revision
 */
public record RunSummary(
    long id,
    long depotId,
    @Nullable Long tradeoffId,
    String name,
    RunGoal goal,
    RunStatus status,
    String inputDigest,
    boolean beforeListedHolidays,
    int seconds,
    long seed,
    int threads,
    String requestedBy,
    Instant requestedAt,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    boolean stopRequested,
    int driversAsked,
    int regularsBound,
    @Nullable Progress progress,
    @Nullable PlanSummary plan,
    boolean provenFairest,
    boolean rota,
    @Nullable RevisionOf revises)
    implements Serializable {

  public boolean hasPlan() {
    return plan != null;
  }

  /** Whether the relief had to fit the headcount, and a plan was found only with more drivers. */
  public boolean misfit() {
    return plan != null && plan.drivers() > driversAsked;
  }

  /** Whether its plan uses more drivers than were asked for, be it a misfit or not. */
  public boolean overHeadcount() {
    return misfit() || (plan != null && plan.headcount() > driversAsked);
  }

  /**
   * Whether the bound on regulars says anything. With terms or leave it is often just the
   * headcount, which everybody knows already.
   */
  public boolean boundsRegulars() {
    return plan == null
        ? regularsBound < driversAsked
        : regularsBound >= plan.regulars() && regularsBound < plan.drivers();
  }

  /** How long it has been solving, or how long it solved. */
  public Duration elapsed() {
    return startedAt == null
        ? Duration.ZERO
        : Duration.between(startedAt, Objects.requireNonNullElseGet(finishedAt, Instant::now));
  }
}
