package org.cuadrante.web.support;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;

/** Explains an error by its HTTP status alone. */
@Named
@RequestScoped
public class ErrorPage {

  private static final Set<String> EXPLAINED = Set.of("400", "403", "404", "409", "413", "503");

  @Inject private HttpServletRequest request;

  /** The status, or 400 or 500 for any that has no explanation of its own. */
  public String getStatus() {
    Object sent = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE);
    String status = String.valueOf(sent == null ? request.getParameter("status") : sent);
    String general = status.startsWith("4") ? "400" : "500";
    return EXPLAINED.contains(status) ? status : general;
  }
}
