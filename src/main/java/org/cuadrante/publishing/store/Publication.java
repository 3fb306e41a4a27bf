package org.cuadrante.publishing.store;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.cuadrante.model.DateRange;
import org.cuadrante.publishing.roster.Term;
import org.hibernate.annotations.Immutable;

/**
 * The head of a published version. Its files and lines lie apart, so that listing versions is
 * cheap.
 */
@Entity
@Immutable
public class Publication {

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private long depotId;
  @Positive private int versionNumber;
  @NotNull private String depotName;
  private long runId;
  @NotNull private String runName;
  private int solverSeconds;
  private long solverSeed;
  private int solverThreads;
  @NotNull private String timeZone;
  @NotNull private LocalDate firstDate;
  @NotNull private LocalDate lastDate;
  @NotNull private LocalDate effectiveFrom;
  @NotNull private String note;
  @NotNull private String author;
  @NotNull private Instant publishedAt;
  private int lineCount;
  private int vacancies;
  @NotNull private String digest;
  @NotNull private String chainHead;

  protected Publication() {}

  Publication(Imprint imprint, String digest, String chainHead) {
    depotId = imprint.depotId();
    depotName = imprint.depotName();
    versionNumber = imprint.term().version();
    runId = imprint.run().id();
    runName = imprint.run().name();
    solverSeconds = imprint.run().seconds();
    solverSeed = imprint.run().seed();
    solverThreads = imprint.run().threads();
    timeZone = imprint.term().zone().getId();
    firstDate = imprint.term().horizon().first();
    lastDate = imprint.term().horizon().last();
    effectiveFrom = imprint.term().effectiveFrom();
    publishedAt = imprint.term().publishedAt();
    note = imprint.note();
    author = imprint.author();
    lineCount = imprint.lines();
    vacancies = imprint.vacancies();
    this.digest = digest;
    this.chainHead = chainHead;
  }

  public long id() {
    return id;
  }

  public long depotId() {
    return depotId;
  }

  public int number() {
    return versionNumber;
  }

  /** The SHA-256 of all that was published. */
  public String digest() {
    return digest;
  }

  /** The hash of the audit entry that records the publication. */
  public String chainHead() {
    return chainHead;
  }

  public Imprint imprint() {
    Term term =
        new Term(
            versionNumber,
            new DateRange(firstDate, lastDate),
            effectiveFrom,
            ZoneId.of(timeZone),
            publishedAt,
            null,
            null);
    return new Imprint(
        depotId,
        depotName,
        term,
        new Imprint.Source(runId, runName, solverSeconds, solverSeed, solverThreads),
        note,
        author,
        lineCount,
        vacancies);
  }
}
