package org.cuadrante.web.support;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Servlets;

/** Addresses within the application, without its context path. */
public final class LocalAddress {

  private LocalAddress() {}

  /**
   * The path and query that the browser asked for, even if the request has been forwarded since.
   */
  public static String of(HttpServletRequest request) {
    String path = Servlets.getRequestURIWithQueryString(request);
    return path.substring(request.getContextPath().length());
  }

  /** An address that came from the browser, if it stays within the application. */
  public static String orStartPage(@Nullable String address) {
    return address != null && address.matches("/[a-z][\\w./-]*(\\?[\\w.~%&=+*:,-]*)?")
        ? address
        : "/index.xhtml";
  }
}
