package org.cuadrante.web.driver;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.cuadrante.formats.roster.CalendarFeed;
import org.cuadrante.formats.roster.DriverCalendar;
import org.cuadrante.publishing.driver.MyRoster;

/** Serves the calendar that a private link or a calendar address opens. */
@WebServlet(LinkPaths.CALENDAR)
public class CalendarServlet extends HttpServlet {

  private static final long serialVersionUID = 1L;

  @Inject private MyRoster roster;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Optional<DriverCalendar> calendar = roster.calendar(LinkPaths.secret(request));
    if (calendar.isEmpty()) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    Locale locale =
        "es".equals(request.getParameter(LinkPaths.LANGUAGE))
            ? Locale.forLanguageTag("es-ES")
            : Locale.UK;
    byte[] feed = CalendarFeed.write(calendar.get(), locale);
    response.setContentType("text/calendar; charset=UTF-8");
    response.setContentLength(feed.length);
    response.getOutputStream().write(feed);
  }
}
