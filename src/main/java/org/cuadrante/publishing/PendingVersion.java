package org.cuadrante.publishing;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.cuadrante.model.Change;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Line;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.check.PlanCheck;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.planning.PlannedRun;
import org.cuadrante.planning.RevisionOf;
import org.cuadrante.planning.RunSummary;
import org.cuadrante.publishing.cover.Claim;
import org.cuadrante.publishing.cover.Workforce;
import org.cuadrante.publishing.lines.RevisedLines;
import org.cuadrante.publishing.roster.FrozenVersion;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.publishing.roster.Schedule;
import org.cuadrante.publishing.roster.VersionSpan;
import org.cuadrante.publishing.roster.VersionTimeline;
import org.cuadrante.publishing.store.Fingerprint;
import org.cuadrante.publishing.store.Signature;
import org.cuadrante.publishing.store.VersionOrigin;
import org.jspecify.annotations.Nullable;

/** A run with its holders and its effective date, on the way to becoming a version. */
record PendingVersion(PlannedRun run, FrozenVersion version, VersionSpan span) {

  /** The draft of a depot's next version, from this date or else from the usual one. */
  static PendingVersion of(
      PlannedRun run,
      Map<Integer, NamedDriver> holders,
      VersionTimeline timeline,
      @Nullable LocalDate effectiveFrom,
      Instant now) {
    Scenario scenario = run.scenario();
    DateRange horizon = DateRange.horizonOf(scenario);
    // Before its own date a revision only repeats the version that it revises.
    RevisionOf revises = run.summary().revises();
    DateRange allowed = revises == null ? horizon : new DateRange(revises.from(), horizon.last());
    LocalDate from =
        effectiveFrom == null
            ? timeline.usualEffectiveDate(allowed, LocalDate.ofInstant(now, scenario.timeZone()))
            : effectiveFrom;
    if (!allowed.contains(from)) {
      throw new InvalidInputException(
          Message.of("publish.outsideHorizon", from, allowed.first(), allowed.last()));
    }
    int number = timeline.nextVersion();
    return new PendingVersion(
        run,
        new FrozenVersion(number, scenario, run.plan(), holders),
        new VersionSpan(number, horizon, from, scenario.timeZone(), now, null, null));
  }

  long depotId() {
    return run.summary().depotId();
  }

  List<Message> faults() {
    return PlanCheck.faults(run.scenario(), run.plan());
  }

  List<Integer> vacantLines() {
    return version.vacantLines().stream().map(Line::number).toList();
  }

  PendingChangeover takingOver(Schedule present, Workforce workforce, List<Claim> claims) {
    return PendingChangeover.between(
        present,
        present.publishing(span, version),
        RevisedLines.of(run, () -> present)
            .map(lines -> lines.handoversUnder(version, span.dates()))
            .orElse(List.of()),
        span.dates(),
        workforce,
        claims,
        span.publishedAt());
  }

  /** Differs whenever a review of this draft would. */
  String token(Impact impact) {
    return new Fingerprint()
        .text(run.summary().id(), span.version(), impact)
        .holders(version.holders())
        .hex();
  }

  VersionOrigin origin(String depotName, Signature signature) {
    RunSummary source = run.summary();
    return new VersionOrigin(
        depotId(),
        depotName,
        span,
        new VersionOrigin.Source(
            source.id(), source.name(), source.seconds(), source.seed(), source.threads()),
        signature.reason(),
        signature.author(),
        version.roster().lines().size(),
        vacantLines().size());
  }

  /** The audit trail's record of the publication. */
  Change change(Impact impact, String note, String digest) {
    String before =
        impact.outgoing().stream()
            .map(stretch -> "Version " + stretch.version() + " in force from " + stretch.dates())
            .collect(joining("\n"));
    String after =
        String.join(
            "\n",
            "Version " + span.version() + " in force from " + span.dates(),
            "Plan: " + run.summary().name(),
            "Lines: " + version.roster().lines().size() + ", vacant: " + vacantLines().size(),
            "Note: " + note,
            "SHA-256: " + digest);
    return Change.of("version.published", depotId(), "Version " + span.version(), before, after);
  }
}
