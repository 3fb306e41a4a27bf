package org.cuadrante.web.support;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;

/** Remembers a choice of language, and returns to the page on which it was made. */
@WebServlet("/language")
public class LanguageServlet extends HttpServlet {

  private static final long serialVersionUID = 1L;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String language = request.getParameter("to");
    if (language != null && Language.OFFERED.contains(language)) {
      Cookie cookie = new Cookie(Language.COOKIE, language);
      cookie.setPath(request.getContextPath() + "/");
      cookie.setMaxAge((int) Duration.ofDays(365).toSeconds());
      cookie.setHttpOnly(true);
      cookie.setSecure(request.isSecure());
      response.addCookie(cookie);
    }
    response.sendRedirect(
        request.getContextPath() + LocalAddress.orStartPage(request.getParameter("next")));
  }
}
