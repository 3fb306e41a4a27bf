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

/** Reads the trail for those who may see every depot: filter it, export it and verify it. */
@Stateless
@RolesAllowed({"administrator", "auditor"})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class AuditEntries {

  /** The most entries that one call to {@link #newest} returns. */
  public static final int LARGEST_PAGE = 1_000;

  @PersistenceContext private EntityManager entities;
  @Inject private AuditTrail trail;

  /** The newest entries that pass the filter and whose number is below {@code below}. */
  public List<AuditEntry> newest(AuditFilter filter, long below, int count) {
    return new EntryQuery(entities, filter)
        .newest(below, Math.max(1, Math.min(count, LARGEST_PAGE)));
  }

  /** The chain's latest hash. */
  public String head() {
    return trail.head();
  }

  /** Every action that the trail holds, in alphabetical order. */
  public List<String> actions() {
    return entities
        .createQuery("select distinct action from StoredEntry order by action", String.class)
        .getResultList();
  }

  /** Writes every entry that passes the filter as CSV, oldest first. */
  public void export(AuditFilter filter, OutputStream out) throws IOException {
    AuditCsv.write(new EntryQuery(entities, filter).upTo(Long.MAX_VALUE), out);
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
}
