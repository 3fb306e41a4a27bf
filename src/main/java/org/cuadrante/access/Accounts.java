package org.cuadrante.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an administrator does with accounts. */
@Stateless
@RolesAllowed(Roles.ADMINISTRATOR)
public class Accounts {

  @Inject private AccountStore store;

  /**
   * Adds an account and returns its id.
   *
   * @param depots those that a manager manages
   * @param driverId the member of staff that a driver is
   */
  public long create(
      String username, String password, Role role, Set<Long> depots, @Nullable Long driverId) {
    Passwords.requireAcceptable(password);
    Account account = store.add(username, password, role);
    depots.forEach(account::manage);
    if (driverId != null) {
      account.belongToDriver(driverId);
    }
    return account.id();
  }
}
