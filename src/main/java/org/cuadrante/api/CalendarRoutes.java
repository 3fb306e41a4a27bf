package org.cuadrante.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.cuadrante.depot.Calendars;
import org.cuadrante.depot.Depots;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A depot's seasons, holidays, excluded stretches and single dates. */
@Path("depots/{depot}/calendar")
@Tag(name = "Depots")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class CalendarRoutes {
  @Inject private Calendars calendars;
  @Inject private Depots depots;

  @GET
  @Operation(summary = "The calendar, and the version that a change must quote")
  public CalendarSheet read(@PathParam("depot") long depotId) {
    return CalendarSheet.of(calendars.of(depotId));
  }

  @PUT
  @Operation(summary = "Replaces the seasons, holidays, excluded stretches and single dates")
  public CalendarSheet replace(@PathParam("depot") long depotId, CalendarSheet sheet) {
    List<Character> shifts = depots.settings(depotId).value().shifts();
    calendars.save(
        depotId, sheet.version(), sheet.replacing(calendars.of(depotId).value(), shifts));
    return read(depotId);
  }
}
