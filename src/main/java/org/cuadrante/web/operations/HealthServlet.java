package org.cuadrante.web.operations;

import jakarta.annotation.Resource;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import javax.sql.DataSource;

/**
 * Answers a load balancer or an orchestrator. {@code /health/live} says that the application is
 * running, and {@code /health/ready} that its database answers too.
 */
@WebServlet("/health/*")
public class HealthServlet extends HttpServlet {

  private static final long serialVersionUID = 1L;
  private static final int PATIENCE_SECONDS = 3;

  @Resource(lookup = "java:jboss/datasources/Cuadrante")
  private transient DataSource database;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    switch (Objects.requireNonNullElse(request.getPathInfo(), "/ready")) {
      case "/live" -> answer(response, true);
      case "/ready" -> answer(response, databaseAnswers());
      default -> response.sendError(HttpServletResponse.SC_NOT_FOUND);
    }
  }

  private boolean databaseAnswers() {
    try (Connection connection = database.getConnection()) {
      return connection.isValid(PATIENCE_SECONDS);
    } catch (SQLException away) {
      return false;
    }
  }

  private static void answer(HttpServletResponse response, boolean up) throws IOException {
    response.setStatus(up ? HttpServletResponse.SC_OK : HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    response.setContentType("application/json");
    response.getWriter().println(up ? "{\"status\": \"UP\"}" : "{\"status\": \"DOWN\"}");
  }
}
