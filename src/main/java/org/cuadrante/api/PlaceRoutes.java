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
import org.cuadrante.depot.places.LikelyMerge;
import org.cuadrante.depot.places.PlaceSummary;
import org.cuadrante.depot.places.Places;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A depot's sign-on places, and the merging of labels that mean one place. */
@Path("depots/{depot}/places")
@Tag(name = "Depots")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PlaceRoutes {
  /** A place, with the number of its duties and the other labels that imports read as it. */
  public record PlaceView(String name, long duties, List<String> aliases) {}

  /** Places that become one, under a name. */
  public record Merge(List<String> places, String name) {}

  @Inject private Places places;

  @GET
  @Operation(summary = "The sign-on places")
  public List<PlaceView> list(@PathParam("depot") long depotId) {
    return places.of(depotId).stream()
        .map(place -> new PlaceView(place.name(), place.duties(), place.aliases()))
        .toList();
  }

  @GET
  @Path("likely-merges")
  @Operation(summary = "Places whose labels differ only in a route's number")
  public List<Merge> likelyMerges(@PathParam("depot") long depotId) {
    return LikelyMerge.among(places.of(depotId)).stream()
        .map(
            likely ->
                new Merge(likely.places().stream().map(PlaceSummary::name).toList(), likely.name()))
        .toList();
  }

  @POST
  @Path("merge")
  @Operation(summary = "Makes one place of several, and returns all the places")
  public List<PlaceView> merge(@PathParam("depot") long depotId, Merge merge) {
    List<PlaceSummary> all = places.of(depotId);
    places.merge(
        depotId,
        merge.places().stream().distinct().map(name -> named(name, all)).toList(),
        merge.name());
    return list(depotId);
  }

  private static PlaceSummary named(String name, List<PlaceSummary> all) {
    return all.stream()
        .filter(place -> place.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new InvalidInputException(Message.of("api.unknownPlace", Excerpt.of(name))));
  }
}
