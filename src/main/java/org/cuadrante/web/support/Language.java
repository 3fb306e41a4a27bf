package org.cuadrante.web.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The reader's language: the one that they chose, or else their browser's. */
@Named
@RequestScoped
public class Language {

  static final String COOKIE = "language";
  static final List<String> OFFERED = List.of("en", "es");

  @Inject private HttpServletRequest request;

  private Locale locale;

  @PostConstruct
  void choose() {
    locale = of(request);
  }

  /** For servlets, which have no Faces context. */
  public static Locale of(HttpServletRequest request) {
    Stream<String> chosen =
        Stream.ofNullable(request.getCookies())
            .flatMap(Arrays::stream)
            .filter(cookie -> cookie.getName().equals(COOKIE))
            .map(Cookie::getValue);
    Stream<String> accepted =
        request.getHeader("Accept-Language") == null
            ? Stream.empty()
            : Collections.list(request.getLocales()).stream().map(Locale::getLanguage);
    boolean spanish =
        Stream.concat(chosen, accepted)
            .filter(OFFERED::contains)
            .findFirst()
            .filter("es"::equals)
            .isPresent();
    return spanish ? new Locale("es", "ES") : Locale.UK;
  }

  public Locale getLocale() {
    return locale;
  }

  /** The address that shows this same page in the other language. */
  public String getSwitchAddress() {
    String other = locale.getLanguage().equals("es") ? "en" : "es";
    return request.getContextPath()
        + "/language?to="
        + other
        + "&next="
        + URLEncoder.encode(LocalAddress.of(request), UTF_8);
  }
}
