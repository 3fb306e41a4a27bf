package org.cuadrante.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import org.cuadrante.api.support.Created;
import org.cuadrante.planning.RunRequest;
import org.cuadrante.planning.Runs;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A depot's runs. */
@Path("depots/{depot}/runs")
@Tag(name = "Runs")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DepotRunRoutes {

  /** How to solve. {@code seconds} is the time limit. */
  public record NewRun(Integer seconds, @Nullable Long seed, @Nullable String name) {}

  @Inject private Runs runs;

  @GET
  @Operation(summary = "The depot's runs, the latest first")
  public List<RunView> list(@PathParam("depot") long depotId) {
    return runs.of(depotId).stream().map(RunView::of).toList();
  }

  @POST
  @Operation(summary = "Freezes the depot's present data, and queues a solve of it")
  @APIResponseSchema(value = Created.class, responseCode = "202")
  public Response start(@PathParam("depot") long depotId, NewRun run) {
    long id =
        runs.start(
            depotId,
            new RunRequest(
                Objects.requireNonNullElse(run.name(), ""),
                run.seconds(),
                Objects.requireNonNullElse(run.seed(), RunRequest.DEFAULT_SEED),
                true,
                null));
    return Response.accepted(new Created(id)).location(URI.create("runs/" + id)).build();
  }
}
