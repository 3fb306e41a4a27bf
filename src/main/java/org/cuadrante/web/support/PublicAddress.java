package org.cuadrante.web.support;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;

/**
 * Builds the whole addresses that are handed to people, as the browser that is asking sees them.
 */
@ApplicationScoped
public class PublicAddress {

  @Inject private HttpServletRequest request;

  /** The address of a path within the application, which begins with a slash. */
  public String of(String path) {
    String address = request.getRequestURL().toString();
    return address.substring(0, address.length() - request.getRequestURI().length())
        + request.getContextPath()
        + path;
  }
}
