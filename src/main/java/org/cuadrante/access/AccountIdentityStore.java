package org.cuadrante.access;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Tells Jakarta Security whose password is right, and which role they have. */
@ApplicationScoped
public class AccountIdentityStore implements IdentityStore {

  private static final Logger LOG = Logger.getLogger(AccountIdentityStore.class.getName());

  /** Guesses at one name take turns, or a burst of them would all be tried before any counted. */
  private final List<Object> turns = Stream.generate(Object::new).limit(64).toList();

  @Inject private AccountStore accounts;
  @Inject private Passwords passwords;
  @Inject private WrongPasswords wrongPasswords;

  /**
   * Checked in place of an account that does not exist, so that the time taken gives nothing away.
   */
  private String decoyHash;

  @PostConstruct
  void makeDecoy() {
    decoyHash = passwords.hash(Secret.random().text());
  }

  @Override
  public CredentialValidationResult validate(Credential credential) {
    if (!(credential instanceof UsernamePasswordCredential given)) {
      return CredentialValidationResult.NOT_VALIDATED_RESULT;
    }
    return authenticate(given.getCaller(), given.getPasswordAsString())
        .map(
            account ->
                new CredentialValidationResult(account.username(), Set.of(account.role().group())))
        .orElse(CredentialValidationResult.INVALID_RESULT);
  }

  /** The account, if it is enabled, is not in a pause, and has this password. */
  Optional<Account> authenticate(String username, String password) {
    synchronized (turns.get(Math.floorMod(Account.normalized(username).hashCode(), turns.size()))) {
      if (wrongPasswords.pause(username).isPresent()) {
        return Optional.empty();
      }
      Optional<Account> account = accounts.enabled(username);
      if (passwords.matches(password, account.map(Account::passwordHash).orElse(decoyHash))) {
        return account;
      }
      wrongPasswords.count(username);
      LOG.warning(
          "Wrong password for "
              + account.map(Account::username).orElse("an unknown or disabled account"));
      return Optional.empty();
    }
  }
}
