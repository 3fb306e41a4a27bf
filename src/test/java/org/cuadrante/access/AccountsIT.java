package org.cuadrante.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Consumer;
import org.cuadrante.audit.AuditEntries;
import org.cuadrante.audit.AuditEntry;
import org.cuadrante.audit.AuditFilter;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.testing.Caller;
import org.cuadrante.testing.DeployedTest;
import org.junit.jupiter.api.Test;

class AccountsIT extends DeployedTest {

  private static final String OTHER_PASSWORD = "seventeen amber lighthouses";

  @Inject private Accounts accounts;
  @Inject private OwnAccount own;
  @Inject private ApiTokens tokens;
  @Inject private AuditEntries trail;

  @Test
  void everyChangeIsAuditedWithoutItsSecret() {
    Caller manager = Caller.create(accounts, Role.MANAGER);
    manager.run(() -> own.changePassword(Caller.PASSWORD, OTHER_PASSWORD));
    manager.run(() -> tokens.issue("payroll"));
    edit(manager, seen -> accounts.resetPassword(seen.id(), seen.version(), Caller.PASSWORD));
    assertThat(manager.get(tokens::list)).as("a reset revokes tokens").isEmpty();
    edit(manager, seen -> accounts.regrant(seen.id(), seen.version(), Grant.of(Role.AUDITOR)));
    edit(manager, seen -> accounts.setEnabled(seen.id(), seen.version(), false));

    AuditFilter about = new AuditFilter(null, null, "account", manager.username(), null, null);
    List<AuditEntry> entries = Caller.ADMIN.get(() -> trail.newest(about, Long.MAX_VALUE, 10));
    assertThat(entries)
        .extracting(AuditEntry::action)
        .containsExactly(
            "account.disabled",
            "account.changed",
            "account.passwordReset",
            "account.tokenIssued",
            "account.passwordChanged",
            "account.created");
    assertThat(entries.toString()).doesNotContain(Caller.PASSWORD, OTHER_PASSWORD, "PBKDF2");
  }

  @Test
  void anEditOfAnAccountThatHasSinceChangedIsAConflict() {
    Caller manager = Caller.create(accounts, Role.MANAGER);
    assertThatThrownBy(
            () ->
                edit(
                    manager,
                    seen -> {
                      accounts.setEnabled(seen.id(), seen.version(), false);
                      accounts.regrant(seen.id(), seen.version(), Grant.of(Role.ADMINISTRATOR));
                    }))
        .isInstanceOf(ConflictException.class);
  }

  @Test
  void anAdministratorCannotLockThemselvesOut() {
    assertThatThrownBy(
            () -> edit(Caller.ADMIN, seen -> accounts.setEnabled(seen.id(), seen.version(), false)))
        .hasMessageContaining("your own account");
    assertThatThrownBy(
            () ->
                edit(
                    Caller.ADMIN,
                    seen -> accounts.regrant(seen.id(), seen.version(), Grant.of(Role.DRIVER))))
        .hasMessageContaining("your own account");
  }

  @Test
  void aUsernameIsTakenWhateverItsCase() {
    assertThatThrownBy(() -> Caller.ADMIN.run(() -> accounts.requireFreeName(" ADMIN ")))
        .hasMessageContaining("is taken");
  }

  @Test
  void guessingThePresentPasswordIsPausedToo() {
    Caller driver = Caller.create(accounts, Role.DRIVER);
    for (int guess = 1; guess < 5; guess++) {
      assertThatThrownBy(
              () -> driver.run(() -> own.changePassword("a wrong guess", OTHER_PASSWORD)))
          .hasMessageContaining("not your present password");
    }
    assertThatThrownBy(() -> driver.run(() -> own.changePassword("a wrong guess", OTHER_PASSWORD)))
        .hasMessageContaining("Too many");
  }

  private void edit(Caller whose, Consumer<AccountSummary> change) {
    Caller.ADMIN.run(
        () ->
            change.accept(
                accounts.list().stream()
                    .filter(account -> account.username().equals(whose.username()))
                    .findFirst()
                    .orElseThrow()));
  }
}
