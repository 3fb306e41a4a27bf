package org.cuadrante.access;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.identitystore.Pbkdf2PasswordHash;
import java.util.Map;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** Hashes and verifies passwords with the platform's PBKDF2. */
@ApplicationScoped
class Passwords {

  private static final int SHORTEST = 12;
  private static final int LONGEST = 128;

  @Inject private Pbkdf2PasswordHash hasher;

  @PostConstruct
  void configure() {
    hasher.initialize(
        Map.of(
            "Pbkdf2PasswordHash.Algorithm",
            "PBKDF2WithHmacSHA512",
            "Pbkdf2PasswordHash.Iterations",
            "210000"));
  }

  static void requireAcceptable(String password) {
    if (password.length() < SHORTEST || password.length() > LONGEST) {
      throw new InvalidInputException(Message.of("access.passwordLength", SHORTEST, LONGEST));
    }
  }

  String hash(String password) {
    return hasher.generate(password.toCharArray());
  }

  boolean matches(String password, String hash) {
    return hasher.verify(password.toCharArray(), hash);
  }
}
