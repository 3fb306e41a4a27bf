package org.cuadrante.audit;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** The row of an {@link AuditEntry}. It is inserted once and never updated. */
@Entity
@Immutable
@Table(name = "audit_entry")
public class StoredEntry {

  @Id private long entryNumber;
  private Instant recordedAt;
  private String actor;
  private String action;
  private @Nullable Long depotId;
  private String subject;
  private String stateBefore;
  private String stateAfter;
  private String hash;

  protected StoredEntry() {}

  StoredEntry(AuditEntry entry) {
    entryNumber = entry.number();
    recordedAt = entry.recordedAt();
    actor = entry.actor();
    action = entry.action();
    depotId = entry.depotId();
    subject = entry.subject();
    stateBefore = entry.before();
    stateAfter = entry.after();
    hash = entry.hash();
  }

  AuditEntry entry() {
    return new AuditEntry(
        entryNumber, recordedAt, actor, action, depotId, subject, stateBefore, stateAfter, hash);
  }
}
