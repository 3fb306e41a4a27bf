package org.cuadrante.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Locale;
import java.util.Optional;
import org.cuadrante.model.Change;

/** Finds and adds accounts for the rest of this package, without asking who wants to know. */
@ApplicationScoped
@Transactional
class AccountStore {

  @PersistenceContext private EntityManager entities;
  @Inject private Passwords passwords;
  @Inject private Event<Change> changes;

  Optional<Account> enabled(String username) {
    return entities
        .createQuery(
            "select a from Account a left join fetch a.depots where a.username = :name",
            Account.class)
        .setParameter("name", normalized(username))
        .getResultList()
        .stream()
        .filter(Account::enabled)
        .findFirst();
  }

  boolean isEmpty() {
    return entities.createQuery("select count(a) from Account a", Long.class).getSingleResult()
        == 0;
  }

  Account add(String username, String password, Role role) {
    Account account = new Account(normalized(username), passwords.hash(password), role);
    entities.persist(account);
    changes.fire(Change.of("account.created", null, account.username(), "", role.group()));
    return account;
  }

  private static String normalized(String username) {
    return username.strip().toLowerCase(Locale.ROOT);
  }
}
