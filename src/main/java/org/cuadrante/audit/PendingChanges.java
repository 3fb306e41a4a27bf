package org.cuadrante.audit;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Synchronization;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.cuadrante.model.Change;

/**
 * The changes of one transaction, held until it is about to commit.
 *
 * <p>The chain's lock is always the last that a transaction takes. Were it taken at the first
 * change, one writer could hold it and wait for a depot's row while another held that row and
 * waited for the chain. Taking it last also keeps it for moments only, however long an import runs.
 */
final class PendingChanges implements Synchronization {

  private record Signed(Change change, String actor) {}

  private final EntityManager entities;
  private final List<Signed> waiting = new ArrayList<>();

  PendingChanges(EntityManager entities) {
    this.entities = entities;
  }

  void add(Change change, String actor) {
    waiting.add(new Signed(change, actor));
  }

  /** Writes the waiting changes to the chain, which stays locked until the transaction ends. */
  void append() {
    if (waiting.isEmpty()) {
      return;
    }
    entities.flush();
    ChainHead head = entities.find(ChainHead.class, ChainHead.ID, LockModeType.PESSIMISTIC_WRITE);
    for (Signed signed : waiting) {
      AuditEntry entry =
          AuditEntry.following(head.link(), signed.change(), signed.actor(), Instant.now());
      entities.persist(new StoredEntry(entry));
      head.moveTo(entry.link());
    }
    waiting.clear();
    entities.flush();
  }

  /** A failure here rolls the transaction back: no change is stored without its entry. */
  @Override
  public void beforeCompletion() {
    append();
  }

  @Override
  public void afterCompletion(int status) {
    waiting.clear();
  }
}
