package org.cuadrante.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.annotation.Resource;
import jakarta.ejb.EJBAccessException;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.UserTransaction;
import java.util.List;
import java.util.UUID;
import org.cuadrante.access.Accounts;
import org.cuadrante.access.Role;
import org.cuadrante.model.Change;
import org.cuadrante.testing.Caller;
import org.cuadrante.testing.DeployedTest;
import org.junit.jupiter.api.Test;

class AuditTrailIT extends DeployedTest {

  @Inject private Event<Change> changes;
  @Inject private AuditTrail trail;
  @Inject private AuditEntries entries;
  @Inject private Accounts accounts;
  @Resource private UserTransaction transaction;
  @PersistenceContext private EntityManager entities;

  private final String subject = UUID.randomUUID().toString();

  @Test
  void aChangeThatIsRolledBackLeavesNoEntry() throws Exception {
    transaction.begin();
    changes.fire(Change.of("test.written", null, subject, "", ""));
    trail.head();
    transaction.rollback();
    assertThat(found()).isEmpty();
    assertThat(verification().intact()).isTrue();
  }

  @Test
  void theHeadCoversWhatItsOwnTransactionHasFired() throws Exception {
    transaction.begin();
    changes.fire(Change.of("test.written", null, subject, "", "first"));
    String head = trail.head();
    changes.fire(Change.of("test.written", null, subject, "", "second").by("ana"));
    transaction.commit();
    assertThat(found()).extracting(AuditEntry::actor).containsExactly("ana", AuditTrail.SYSTEM);
    assertThat(found().get(1).hash()).isEqualTo(head);
    assertThat(trail.vouchesFor(head, "first")).isTrue();
    assertThat(trail.vouchesFor(head, "second")).isFalse();
  }

  @Test
  void textThatADatabaseWouldAlterStillVerifies() throws Exception {
    write("Núñez \0 \uD83D \uD83D\uDE8C \r\n ");
    assertThat(verification().intact()).isTrue();
  }

  @Test
  void aRowAlteredInTheDatabaseFailsVerification() throws Exception {
    AuditEntry entry = write("05:00");
    write("a later entry");
    sql("update audit_entry set state_after = '06:00' where entry_number = " + entry.number());
    try {
      assertThat(verification().failure())
          .isEqualTo(new Verification.Failure(entry.number(), Verification.Cause.ALTERED));
      assertThat(trail.vouchesFor(entry.hash(), "06:00")).isFalse();
    } finally {
      sql("update audit_entry set state_after = '05:00' where entry_number = " + entry.number());
    }
    assertThat(verification().intact()).isTrue();
  }

  @Test
  void aRowDeletedFromTheEndFailsVerification() throws Exception {
    AuditEntry last = write("the last");
    sql("delete from audit_entry where entry_number = " + last.number());
    try {
      assertThat(verification().failure())
          .isEqualTo(new Verification.Failure(last.number(), Verification.Cause.MISSING));
    } finally {
      transaction.begin();
      entities.persist(new StoredEntry(last));
      transaction.commit();
    }
  }

  @Test
  void theFilterTakesTextLiterallyAndFindsAPrintedHash() throws Exception {
    AuditEntry entry = write("100%_done " + subject);
    assertThat(
            matching(
                new AuditFilter(
                    null, "(SYSTEM)", "test", "%_DONE " + subject, entry.recordedAt(), null)))
        .containsExactly(entry);
    assertThat(matching(new AuditFilter(null, null, null, "1%" + subject, null, null))).isEmpty();
    assertThat(matching(new AuditFilter(null, null, null, subject, null, entry.recordedAt())))
        .isEmpty();
    assertThat(
            matching(new AuditFilter(null, null, null, entry.hash().substring(0, 16), null, null)))
        .contains(entry);
  }

  @Test
  void aManagerCannotReadTheTrail() {
    Caller manager = Caller.create(accounts, Role.MANAGER);
    assertThatThrownBy(() -> manager.run(entries::verify)).isInstanceOf(EJBAccessException.class);
  }

  private AuditEntry write(String after) throws Exception {
    transaction.begin();
    changes.fire(Change.of("test.written", null, subject, "", after));
    transaction.commit();
    return found().get(0);
  }

  private void sql(String statement) throws Exception {
    transaction.begin();
    entities.createNativeQuery(statement).executeUpdate();
    transaction.commit();
  }

  private List<AuditEntry> found() {
    return matching(new AuditFilter(null, null, null, subject, null, null));
  }

  private List<AuditEntry> matching(AuditFilter filter) {
    return Caller.ADMIN.get(() -> entries.newest(filter, Long.MAX_VALUE, 10));
  }

  private Verification verification() {
    return Caller.ADMIN.get(entries::verify);
  }
}
