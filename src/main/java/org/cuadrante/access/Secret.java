package org.cuadrante.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.util.Base64;
import org.cuadrante.model.Digest;

/**
 * A random token that is shown once. Only its hash is stored, so a copy of the database opens
 * nothing.
 */
public record Secret(String text) {

  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int BYTES = 24;

  public static Secret random() {
    byte[] bytes = new byte[BYTES];
    RANDOM.nextBytes(bytes);
    return new Secret(Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
  }

  /** SHA-256 as 64 hexadecimal digits. A token is too long to guess, so it needs no slow hash. */
  public String hash() {
    return Digest.sha256(text.getBytes(UTF_8));
  }

  @Override
  public String toString() {
    return "a secret";
  }
}
