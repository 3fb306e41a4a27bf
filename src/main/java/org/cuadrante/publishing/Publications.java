package org.cuadrante.publishing;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuadrante.access.Permissions;
import org.cuadrante.access.Roles;
import org.cuadrante.audit.AuditTrail;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.model.Change;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.planning.PlannedRun;
import org.cuadrante.planning.RunSummary;
import org.cuadrante.planning.Runs;
import org.cuadrante.publishing.lines.LineHolders;
import org.cuadrante.publishing.roster.DatesInForce;
import org.cuadrante.publishing.roster.DayChange;
import org.cuadrante.publishing.roster.NoticeKind;
import org.cuadrante.publishing.roster.Schedule;
import org.cuadrante.publishing.roster.VersionSpan;
import org.cuadrante.publishing.roster.VersionTimeline;
import org.cuadrante.publishing.store.AmendmentStore;
import org.cuadrante.publishing.store.Publication;
import org.cuadrante.publishing.store.Schedules;
import org.cuadrante.publishing.store.Signature;
import org.cuadrante.publishing.store.TrailWords;
import org.cuadrante.publishing.store.VersionStore;
import org.cuadrante.publishing.store.Withdrawal;
import org.jspecify.annotations.Nullable;

/** Publishes runs as versions, and withdraws them. A version is never changed or deleted. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class Publications {

  @Inject private Clock clock;
  @Inject private Permissions permissions;
  @Inject private Runs runs;
  @Inject private LineHolders holders;
  @Inject private DepotStore depotStore;
  @Inject private VersionStore versions;
  @Inject private AmendmentStore amendments;
  @Inject private Schedules schedules;
  @Inject private AuditTrail trail;
  @Inject private Event<Change> changes;

  public PublicationSummary find(long id) {
    long depotId = versions.find(id).depotId();
    return list(depotId).stream().filter(summary -> summary.id() == id).findFirst().orElseThrow();
  }

  public boolean anyIn(long depotId) {
    permissions.requireRead(depotId);
    return !versions.of(depotId).isEmpty();
  }

  /** A depot's versions, newest first. */
  public List<PublicationSummary> list(long depotId) {
    permissions.requireRead(depotId);
    List<Publication> published = versions.of(depotId);
    VersionTimeline timeline = versions.timeline(depotId);
    List<DatesInForce> stretches = timeline.stretches();
    Map<Long, Signature> withdrawals = versions.withdrawals(depotId);
    return published.stream()
        .map(
            one ->
                PublicationSummary.of(
                    one,
                    timeline.span(one.number()),
                    stretches,
                    withdrawals.get(one.id()),
                    clock.instant()))
        .toList();
  }

  /** What publishing this run would do, from this date or else from the usual one. */
  public PublishReview review(long runId, @Nullable LocalDate effectiveFrom) {
    PlannedRun run = runs.result(runId);
    Schedule present = schedules.of(run.summary().depotId());
    PendingVersion draft =
        PendingVersion.of(
            run,
            holders.board(runId).namedHolders(),
            present.timeline(),
            effectiveFrom,
            clock.instant());
    Impact impact = takeover(draft, present).impact();
    return new PublishReview(
        draft.span().version(),
        draft.span().horizon(),
        draft.faults(),
        run.verdict(),
        runs.outOfDate(runId),
        draft.version().roster().lines().size(),
        draft.vacantLines(),
        impact,
        repeatOf(draft, present.timeline(), true).orElse(null),
        draft.token(impact));
  }

  /** Every day of one driver that publishing this run from this date would change. */
  public List<DayChange> changesOf(long runId, LocalDate effectiveFrom, long driverId) {
    PlannedRun run = runs.result(runId);
    Schedule present = schedules.of(run.summary().depotId());
    PendingVersion draft =
        PendingVersion.of(
            run,
            holders.board(runId).namedHolders(),
            present.timeline(),
            effectiveFrom,
            clock.instant());
    return takeover(draft, present).changeover().affected().stream()
        .filter(own -> own.driver().id() == driverId)
        .flatMap(own -> own.changes().stream())
        .toList();
  }

  /** Publishes a run from the usual date. After a depot's first version, the note names the run. */
  public long publish(long runId) {
    RunSummary run = runs.find(runId);
    String note =
        versions.of(run.depotId()).isEmpty()
            ? ""
            : Message.of("publish.usualNote", run.name()).toString();
    return publish(runId, new PublishRequest(null, note, null));
  }

  /**
   * Returns the version's id. A request that is repeated gets the id that it got the first time.
   */
  public long publish(long runId, PublishRequest request) {
    long depotId = runs.find(runId).depotId();
    // Locking the depot makes requests take turns, on whichever server they arrive.
    String depotName = depotStore.editable(depotId).name();
    PlannedRun run = runs.result(runId);
    Signature signature = Signature.now(clock, permissions.username(), request.note());
    Schedule present = schedules.of(depotId);
    PendingVersion draft =
        PendingVersion.of(
            run,
            holders.toPublish(runId),
            present.timeline(),
            request.effectiveFrom(),
            signature.at());
    Optional<Long> repeated = repeatOf(draft, present.timeline(), request.effectiveFrom() != null);
    if (repeated.isPresent()) {
      return repeated.get();
    }
    if (request.effectiveFrom() == null) {
      requireUsualDate(
          present.timeline(), draft.span().horizon(), draft.span().zone(), signature.at());
    }
    return store(draft, depotName, present, signature, request.reviewed());
  }

  /** Days that have been worked are rewritten only from a date that somebody chose. */
  private static void requireUsualDate(
      VersionTimeline timeline, DateRange dates, ZoneId zone, Instant now) {
    if (timeline.needsChosenDate(dates, LocalDate.ofInstant(now, zone))) {
      throw new InvalidInputException(
          Message.of("publish.dateRequired", dates.first(), dates.last()));
    }
  }

  private long store(
      PendingVersion draft,
      String depotName,
      Schedule present,
      Signature signature,
      @Nullable String reviewed) {
    InvalidInputException.throwIfAny(draft.faults());
    long depotId = draft.depotId();
    PendingChangeover pending = takeover(draft, present);
    if (reviewed != null && !reviewed.equals(draft.token(pending.impact()))) {
      throw new ConflictException(Message.of("publish.reviewIsStale"));
    }
    if (pending.impact().needsReason() && signature.reason().isEmpty()) {
      throw new InvalidInputException(Message.of("publish.noteRequired"));
    }
    Publication publication =
        versions.add(
            draft.origin(depotName, signature),
            draft.version(),
            digest -> {
              changes.fire(draft.change(pending.impact(), signature.reason(), digest));
              return trail.head();
            });
    pending.store(amendments, depotId, NoticeKind.PUBLISHED, publication.number(), signature);
    return publication.id();
  }

  private PendingChangeover takeover(PendingVersion draft, Schedule present) {
    return draft.takingOver(
        present,
        schedules.workforce(draft.depotId()),
        schedules.claims(draft.depotId(), draft.span().effectiveFrom()));
  }

  /**
   * The version that already publishes this run with these holders. A request that names no date
   * repeats it even if it has been superseded, so that a late retry cannot undo a newer version.
   */
  private Optional<Long> repeatOf(PendingVersion draft, VersionTimeline timeline, boolean dated) {
    return versions.of(draft.depotId()).stream()
        .filter(earlier -> earlier.origin().run().id() == draft.run().summary().id())
        .findFirst()
        .filter(
            earlier -> {
              VersionSpan span = timeline.span(earlier.number());
              boolean latestFromSameDate =
                  span.version() + 1 == draft.span().version()
                      && span.effectiveFrom().equals(draft.span().effectiveFrom());
              return !span.withdrawn()
                  && (latestFromSameDate || !dated)
                  && versions.holders(earlier).equals(draft.version().holders());
            })
        .map(Publication::id);
  }

  /** What withdrawing a version would do, from this date or else from the usual one. */
  public Impact reviewWithdrawal(long id, @Nullable LocalDate from) {
    Publication publication = versions.find(id);
    permissions.requireEdit(publication.depotId());
    return withdrawal(publication, from, clock.instant()).impact();
  }

  /**
   * Withdraws a version. On each of its dates, the latest other version that claims it takes over.
   */
  public void withdraw(long id, @Nullable LocalDate from, String reason) {
    Publication publication = versions.find(id);
    long depotId = publication.depotId();
    depotStore.editable(depotId);
    Signature signature = Signature.now(clock, permissions.username(), reason).requireReason();
    PendingChangeover pending = withdrawal(publication, from, signature.at());
    if (from == null) {
      VersionSpan span = publication.origin().span();
      requireUsualDate(versions.timeline(depotId), span.dates(), span.zone(), signature.at());
    }
    LocalDate first = pending.impact().dates().first();
    versions.add(new Withdrawal(id, first, signature));
    changes.fire(TrailWords.ofWithdrawal(depotId, publication.origin().span(), first, signature));
    pending.store(amendments, depotId, NoticeKind.WITHDRAWN, publication.number(), signature);
  }

  private PendingChangeover withdrawal(
      Publication publication, @Nullable LocalDate from, Instant now) {
    Schedule present = schedules.of(publication.depotId());
    VersionSpan span = present.timeline().span(publication.number());
    if (span.withdrawn()) {
      throw new ConflictException(Message.of("version.alreadyWithdrawn", span.version()));
    }
    LocalDate today = LocalDate.ofInstant(now, span.zone());
    LocalDate first =
        from == null ? present.timeline().usualEffectiveDate(span.dates(), today) : from;
    if (!span.dates().contains(first)) {
      throw new InvalidInputException(
          Message.of("version.outsideTerm", first, span.dates().first(), span.dates().last()));
    }
    return PendingChangeover.between(
        present,
        present.withdrawing(span.version(), first, now),
        List.of(),
        new DateRange(first, span.dates().last()),
        schedules.workforce(publication.depotId()),
        schedules.claims(publication.depotId(), first),
        now);
  }
}
