package org.cuadrante.audit;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.cuadrante.model.text.ForbiddenException;

/**
 * Filters, exports and verifies the trail. An auditor who is limited to some depots reads only
 * their entries, but verifies the whole chain, which shows nothing of what an entry says.
 */
@Stateless
@RolesAllowed({"administrator", "auditor"})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class AuditEntries {

  /** The most entries that one call to {@link #newest} returns. */
  public static final int LARGEST_PAGE = 1_000;

  @PersistenceContext private EntityManager entities;
  @Inject private AuditTrail trail;
  @Inject private TrailReach reach;

  /** The newest entries that pass the filter and whose number is below {@code below}. */
  public List<AuditEntry> newest(AuditFilter filter, long below, int count) {
    return newest(filter, below, 0, count);
  }

  /** The same, after skipping so many. */
  public List<AuditEntry> newest(AuditFilter filter, long below, int skipped, int count) {
    return readable(filter)
        .newest(below, Math.max(0, skipped), Math.max(1, Math.min(count, LARGEST_PAGE)));
  }

  /** How many entries pass the filter and have a number below {@code below}. */
  public long count(AuditFilter filter, long below) {
    return readable(filter).count(below);
  }

  /** The chain's latest hash. */
  public String head() {
    return trail.head();
  }

  /** Every action among the entries that the caller may read, in alphabetical order. */
  public List<String> actions() {
    return readable(AuditFilter.EVERYTHING).actions();
  }

  /** Writes every entry that passes the filter as CSV, oldest first. */
  public void export(AuditFilter filter, OutputStream out) throws IOException {
    AuditCsv.write(readable(filter).upTo(Long.MAX_VALUE), out);
  }

  /** Recomputes every hash. Entries that others append meanwhile are left for the next time. */
  public Verification verify() {
    // One statement sees the head and the last entry as they were at one moment.
    List<Tuple> ends =
        entities
            .createQuery(
                "select h.entryNumber, h.hash, (select coalesce(max(e.entryNumber), 0) from StoredEntry e) from ChainHead h",
                Tuple.class)
            .getResultList();
    EntryQuery all = new EntryQuery(entities, AuditFilter.EVERYTHING);
    if (ends.isEmpty()) {
      return Verification.of(all.upTo(Long.MAX_VALUE), Link.ORIGIN);
    }
    Tuple end = ends.get(0);
    return Verification.of(
        all.upTo(end.get(2, Long.class)),
        new Link(end.get(0, Long.class), end.get(1, String.class)));
  }

  private EntryQuery readable(AuditFilter filter) {
    EntryQuery query = new EntryQuery(entities, filter);
    reach
        .limit()
        .ifPresent(
            depots -> {
              if (filter.depotId() != null && !depots.contains(filter.depotId())) {
                throw new ForbiddenException();
              }
              query.limitTo(depots);
            });
    return query;
  }
}
