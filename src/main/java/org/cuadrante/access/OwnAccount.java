package org.cuadrante.access;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import org.cuadrante.model.Change;
import org.cuadrante.model.text.ForbiddenException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** What everybody may do to their own account. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR, Roles.DRIVER})
public class OwnAccount {

  @Resource private SessionContext session;
  @Inject private AccountStore accounts;
  @Inject private AccountIdentityStore identities;
  @Inject private Passwords passwords;
  @Inject private WrongPasswords wrongPasswords;
  @Inject private Event<Change> changes;

  /** A wrong one counts as a guess, like any other. */
  public void confirmPassword(String current) {
    String username = session.getCallerPrincipal().getName();
    if (identities.authenticate(username, current).isEmpty()) {
      throw new InvalidInputException(
          wrongPasswords
              .pause(username)
              .map(Pause::message)
              .orElse(Message.of("access.wrongCurrentPassword")));
    }
  }

  /** Ends every session of the account, but see {@link SignInMechanism#renewSession}. */
  public void changePassword(String current, String replacement) {
    String username = session.getCallerPrincipal().getName();
    confirmPassword(current);
    Passwords.requireAcceptable(replacement, username);
    accounts
        .enabled(username)
        .orElseThrow(ForbiddenException::new)
        .changePassword(passwords.hash(replacement));
    changes.fire(Change.of("account.passwordChanged", null, username, "", ""));
  }
}
