package org.cuadrante.access;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import java.util.Optional;
import java.util.Set;

/** Tells Jakarta Security whose password is right, and which role they have. */
@ApplicationScoped
public class AccountIdentityStore implements IdentityStore {

  @Inject private AccountStore accounts;
  @Inject private Passwords passwords;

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
    Optional<Account> account = accounts.enabled(given.getCaller());
    boolean right =
        passwords.matches(
            given.getPasswordAsString(), account.map(Account::passwordHash).orElse(decoyHash));
    return account
        .filter(found -> right)
        .map(
            found -> new CredentialValidationResult(found.username(), Set.of(found.role().group())))
        .orElse(CredentialValidationResult.INVALID_RESULT);
  }
}
