package org.cuadrante.publishing;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.cuadrante.model.DateRange;
import org.cuadrante.publishing.roster.Stretch;
import org.cuadrante.publishing.roster.Term;
import org.cuadrante.publishing.store.Imprint;
import org.cuadrante.publishing.store.Publication;
import org.cuadrante.publishing.store.Signature;
import org.jspecify.annotations.Nullable;

/**
 * A version and how it stands today.
 *
 * @param inForce the dates on which it is the version in force, past or to come
 * @param supersededBy the later versions that have taken some of its dates
 * @param withdrawal who withdrew it and why, if anybody did
 * @param digest the SHA-256 of all that was published
 * @param chainHead the hash of the audit entry that records the publication
 */
public record PublicationSummary(
    long id,
    Imprint imprint,
    Status status,
    List<DateRange> inForce,
    List<Integer> supersededBy,
    @Nullable LocalDate withdrawnFrom,
    @Nullable Signature withdrawal,
    String digest,
    String chainHead)
    implements Serializable {

  /** How a version stands on the depot's present date. */
  public enum Status {
    IN_FORCE,
    UPCOMING,
    SUPERSEDED,
    WITHDRAWN,
    ENDED
  }

  public PublicationSummary {
    inForce = List.copyOf(inForce);
    supersededBy = List.copyOf(supersededBy);
  }

  static PublicationSummary of(
      Publication publication, Term term, List<Stretch> stretches, @Nullable Signature withdrawal) {
    List<DateRange> inForce =
        stretches.stream()
            .filter(stretch -> stretch.version() == term.version())
            .map(Stretch::dates)
            .toList();
    List<Integer> later =
        stretches.stream()
            .filter(
                stretch ->
                    stretch.version() > term.version()
                        && stretch.dates().overlap(term.dates()).isPresent())
            .map(Stretch::version)
            .distinct()
            .sorted()
            .toList();
    return new PublicationSummary(
        publication.id(),
        publication.imprint(),
        status(term, inForce, !later.isEmpty()),
        inForce,
        later,
        term.withdrawnFrom(),
        withdrawal,
        publication.digest(),
        publication.chainHead());
  }

  private static Status status(Term term, List<DateRange> inForce, boolean superseded) {
    LocalDate today = LocalDate.now(term.zone());
    if (inForce.stream().anyMatch(dates -> dates.contains(today))) {
      return Status.IN_FORCE;
    }
    if (inForce.stream().anyMatch(dates -> dates.first().isAfter(today))) {
      return Status.UPCOMING;
    }
    if (term.withdrawn()) {
      return Status.WITHDRAWN;
    }
    return superseded ? Status.SUPERSEDED : Status.ENDED;
  }

  public long depotId() {
    return imprint.depotId();
  }

  public long runId() {
    return imprint.run().id();
  }

  public int number() {
    return imprint.term().version();
  }

  public LocalDate effectiveFrom() {
    return imprint.term().effectiveFrom();
  }

  public Instant publishedAt() {
    return imprint.term().publishedAt();
  }

  public String note() {
    return imprint.note();
  }
}
