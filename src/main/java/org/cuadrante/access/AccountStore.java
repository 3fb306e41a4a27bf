package org.cuadrante.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.cuadrante.model.Change;

/** Finds and changes accounts for the rest of this package, without asking who wants to know. */
@ApplicationScoped
@Transactional
class AccountStore {

  @PersistenceContext private EntityManager entities;
  @Inject private Passwords passwords;
  @Inject private Event<Change> changes;

  Optional<Account> enabled(String username) {
    return named(username).filter(account -> account.summary().enabled());
  }

  Optional<Account> named(String username) {
    return entities
        .createQuery(
            "select a from Account a left join fetch a.depots where a.username = :name",
            Account.class)
        .setParameter("name", Account.normalized(username).replace('\0', ' '))
        .getResultList()
        .stream()
        .findFirst();
  }

  /** The enabled account that a bearer token stands for. */
  Optional<Account> holding(Secret token) {
    return entities
        .createQuery(
            "select t.account from ApiToken t where t.tokenHash = :hash and t.account.enabled",
            Account.class)
        .setParameter("hash", token.hash())
        .getResultList()
        .stream()
        .findFirst();
  }

  /** Waits for others who are changing the account, and then reads what they left. */
  Account locked(Account account) {
    entities.flush();
    entities
        .createNativeQuery("select id from account where id = ?1 for update")
        .setParameter(1, account.id())
        .getResultList();
    entities.refresh(account);
    return account;
  }

  boolean isEmpty() {
    return entities.createQuery("select count(a) from Account a", Long.class).getSingleResult()
        == 0;
  }

  Account add(String username, String password, Grant grant) {
    Account account = new Account(Account.normalized(username), passwords.hash(password), grant);
    entities.persist(account);
    changes.fire(Change.of("account.created", null, account.username(), "", grant.describe()));
    return account;
  }

  /** Replaces a lost or stolen password, and with it the tokens that a thief may have made. */
  void resetPassword(Account account, String password) {
    account.changePassword(passwords.hash(password));
    int revoked =
        entities
            .createQuery("delete from ApiToken where account = :account")
            .setParameter("account", account)
            .executeUpdate();
    changes.fire(
        Change.of(
            "account.passwordReset",
            null,
            account.username(),
            "",
            revoked == 0 ? "" : "API tokens revoked: " + revoked));
  }

  /** Makes the named account an enabled administrator's, whether or not it exists. */
  void instateAdministrator(String username, String password) {
    Grant grant = Grant.of(Role.ADMINISTRATOR);
    named(username)
        .ifPresentOrElse(
            account -> {
              changes.fire(
                  Change.of(
                      "account.recovered",
                      null,
                      username,
                      account.summary().grant().describe(),
                      grant.describe()));
              account.regrant(grant);
              account.setEnabled(true);
              resetPassword(account, password);
            },
            () -> add(username, password, grant));
  }
}
