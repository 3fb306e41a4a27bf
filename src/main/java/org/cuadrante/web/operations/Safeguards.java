package org.cuadrante.web.operations;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Map;
import org.cuadrante.storage.Outage;

/** Gives every reply its protective headers, and turns away forged and oversized requests. */
@WebFilter(
    urlPatterns = "/*",
    dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.ERROR})
public class Safeguards extends HttpFilter {

  private static final long serialVersionUID = 1L;

  private static final int STRANGERS_SECONDS = 60;
  private static final String POLICY_HEADER = "Content-Security-Policy";

  /** PrimeFaces, and the bars and grids, position things with style attributes. */
  private static final String POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:;"
          + " object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

  private static final Map<String, String> HEADERS =
      Map.of(
          POLICY_HEADER,
          POLICY,
          "X-Content-Type-Options",
          "nosniff",
          "X-Frame-Options",
          "DENY",
          "Referrer-Policy",
          "same-origin",
          "Cross-Origin-Opener-Policy",
          "same-origin",
          "Permissions-Policy",
          "camera=(), geolocation=(), microphone=()");

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    HEADERS.forEach(response::setHeader);
    if (request.isSecure()) {
      response.setHeader("Strict-Transport-Security", "max-age=31536000");
    }
    if (!request.getServletPath().startsWith("/jakarta.faces.resource")) {
      response.setHeader("Cache-Control", "no-store");
    }
    if (request.getDispatcherType() == DispatcherType.REQUEST
        && CrossSite.forged(
            request.getMethod(),
            request.getHeader("Sec-Fetch-Site"),
            request.getHeader("Origin"),
            request.getHeader("Host"))) {
      response.sendError(HttpServletResponse.SC_FORBIDDEN);
      return;
    }
    try {
      chain.doFilter(request, new OnePolicy(response));
      forgetStrangerSoon(request);
    } catch (ServletException | RuntimeException failure) {
      if (!Outage.caused(failure) || response.isCommitted()) {
        throw failure;
      }
      response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    }
  }

  /**
   * Faces opens a session for any page. A stranger's holds nothing, and a crowd's must not pile up.
   */
  private static void forgetStrangerSoon(HttpServletRequest request) {
    HttpSession session = request.getSession(false);
    if (session != null
        && session.isNew()
        && request.getMethod().equals("GET")
        && request.getUserPrincipal() == null) {
      session.setMaxInactiveInterval(STRANGERS_SECONDS);
    }
  }

  /**
   * PrimeFaces adds a policy that lets its own scripts run by a nonce. It must join ours to count.
   */
  private static final class OnePolicy extends HttpServletResponseWrapper {

    OnePolicy(HttpServletResponse response) {
      super(response);
    }

    @Override
    public void addHeader(String name, String value) {
      if (name.equals(POLICY_HEADER)) {
        setHeader(name, POLICY + "; " + value);
      } else {
        super.addHeader(name, value);
      }
    }
  }
}
