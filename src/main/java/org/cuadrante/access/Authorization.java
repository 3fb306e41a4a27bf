package org.cuadrante.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The credentials in an {@code Authorization} header. Whatever is malformed holds none. */
public final class Authorization {

  /** A username and password, as HTTP Basic sends them. */
  public record Basic(String username, String password) {

    @Override
    public String toString() {
      return username;
    }
  }

  private final String header;

  public Authorization(@Nullable String header) {
    this.header = header == null ? "" : header;
  }

  public Optional<Secret> bearer() {
    return after("Bearer ").map(Secret::new);
  }

  public Optional<Basic> basic() {
    try {
      return after("Basic ")
          .map(encoded -> new String(Base64.getDecoder().decode(encoded), UTF_8).split(":", 2))
          .filter(parts -> parts.length == 2)
          .map(parts -> new Basic(parts[0], parts[1]));
    } catch (IllegalArgumentException notBase64) {
      return Optional.empty();
    }
  }

  private Optional<String> after(String scheme) {
    return header.regionMatches(true, 0, scheme, 0, scheme.length())
        ? Optional.of(header.substring(scheme.length()).strip())
        : Optional.empty();
  }
}
