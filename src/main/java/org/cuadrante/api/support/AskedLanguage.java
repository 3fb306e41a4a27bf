package org.cuadrante.api.support;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;

/** The language that the caller asked for with {@code Accept-Language}; English unless Spanish. */
@RequestScoped
public class AskedLanguage {

  @Inject private HttpServletRequest request;

  public Locale locale() {
    return localeOf(request);
  }

  static Locale localeOf(HttpServletRequest request) {
    boolean spanish =
        request.getHeader("Accept-Language") != null
            && request.getLocale().getLanguage().equals("es");
    return spanish ? new Locale("es", "ES") : Locale.UK;
  }
}
