package org.cuadrante.web.support;

import java.time.DateTimeException;
import java.util.Optional;
import java.util.function.Function;
import org.cuadrante.model.text.NotFoundException;
import org.omnifaces.util.Faces;

/**
 * Reads the page's address, and leaves for another. Forms post back to the address that they were
 * shown at, so its parameters can be read on every request. One that is malformed is "not found".
 */
public final class Address {

  private Address() {}

  public static long id(String name) {
    return optional(name, Long::valueOf).orElseThrow(NotFoundException::new);
  }

  public static Optional<String> text(String name) {
    return Optional.ofNullable(Faces.getRequestParameter(name)).filter(text -> !text.isBlank());
  }

  public static <T> Optional<T> optional(String name, Function<String, T> parser) {
    try {
      return text(name).map(parser);
    } catch (IllegalArgumentException | DateTimeException malformed) {
      throw new NotFoundException();
    }
  }

  /**
   * Redirects, as in {@code goTo("plan/run.xhtml?depot=%s&run=%s", depot, run)}. Messages follow.
   */
  public static void goTo(String address, Object... parameters) {
    CarriedMessages.keep();
    Faces.redirect(address, parameters);
  }
}
