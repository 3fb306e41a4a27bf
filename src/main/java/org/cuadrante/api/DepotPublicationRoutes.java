package org.cuadrante.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.cuadrante.publishing.Publications;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A depot's versions. */
@Path("depots/{depot}/publications")
@Tag(name = "Publications")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DepotPublicationRoutes {

  @Inject private Publications publications;

  @GET
  @Operation(summary = "The depot's versions, the newest first")
  public List<PublicationView> list(@PathParam("depot") long depotId) {
    return publications.list(depotId).stream().map(PublicationView::of).toList();
  }
}
