package org.cuadrante.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.cuadrante.depot.duties.PeriodTypes;
import org.cuadrante.depot.duties.TypeDetails;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A depot's kinds of day, which its calendar names and its duty sheets fill. */
@Path("depots/{depot}/period-types")
@Tag(name = "Depots")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PeriodTypeRoutes {
  /**
   * A period type with no duties yet.
   *
   * @param holiday whether a regular may be given the day off on it
   */
  public record NewPeriodType(String name, Character shift, Boolean holiday) {}

  /** A period type, with the number of its duties. */
  public record PeriodTypeView(String name, char shift, boolean holiday, int duties) {}

  @Inject private PeriodTypes periodTypes;

  @GET
  @Operation(summary = "The period types")
  public List<PeriodTypeView> list(@PathParam("depot") long depotId) {
    return periodTypes.of(depotId).stream()
        .map(
            type ->
                new PeriodTypeView(
                    type.name(),
                    type.details().shift(),
                    type.details().holiday(),
                    type.entries().size()))
        .toList();
  }

  @POST
  @Operation(summary = "Adds a period type, and returns them all")
  public List<PeriodTypeView> add(@PathParam("depot") long depotId, NewPeriodType type) {
    periodTypes.add(depotId, new TypeDetails(type.name(), type.shift(), type.holiday()));
    return list(depotId);
  }
}
