package org.cuadrante.access;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import java.util.logging.Logger;
import org.cuadrante.model.text.ForbiddenException;
import org.jspecify.annotations.Nullable;

/**
 * Creates {@code admin} on an installation with no account. There is no default password: it comes
 * from a setting, or from whoever opens the one-time link that the console prints.
 */
@Singleton
@Startup
@PermitAll
public class FirstAccount {

  public static final String USERNAME = "admin";

  private static final Logger LOG = Logger.getLogger(FirstAccount.class.getName());

  @Inject private AccountStore accounts;

  private @Nullable String tokenHash;

  @PostConstruct
  void prepare() {
    if (!accounts.isEmpty()) {
      return;
    }
    String password = System.getenv().getOrDefault("CUADRANTE_ADMIN_PASSWORD", "");
    if (password.isEmpty()) {
      printSetUpLink();
    } else {
      accounts.add(USERNAME, password, Role.ADMINISTRATOR);
    }
  }

  public boolean awaitsSetUp() {
    return tokenHash != null && accounts.isEmpty();
  }

  public boolean accepts(Secret token) {
    return awaitsSetUp() && token.hash().equals(tokenHash);
  }

  public void setUp(Secret token, String password) {
    if (!accepts(token)) {
      throw new ForbiddenException();
    }
    Passwords.requireAcceptable(password);
    accounts.add(USERNAME, password, Role.ADMINISTRATOR);
  }

  private void printSetUpLink() {
    Secret token = Secret.random();
    tokenHash = token.hash();
    String port = System.getenv().getOrDefault("CUADRANTE_PORT", "8080");
    LOG.warning(
        String.format(
            "%n%n    Cuadrante has no account yet. Choose the administrator's password at%n    http://localhost:%s/set-up.xhtml?token=%s%n",
            port, token.text()));
  }
}
