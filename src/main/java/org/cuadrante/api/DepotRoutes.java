package org.cuadrante.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cuadrante.api.support.AskedLanguage;
import org.cuadrante.api.support.Created;
import org.cuadrante.depot.Calendars;
import org.cuadrante.depot.DepotSummary;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.Versioned;
import org.cuadrante.depot.calendar.ServiceCalendar;
import org.cuadrante.depot.readiness.Finding;
import org.cuadrante.depot.readiness.Readiness;
import org.cuadrante.depot.settings.DepotSettings;
import org.cuadrante.formats.json.ScenarioFile;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Depots: from a scenario file, or blank for duty sheets to be imported into. */
@Path("depots")
@Tag(name = "Depots")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DepotRoutes {

  /**
   * A depot with the usual period types, week and rules, and no duties or patterns yet.
   *
   * @param shifts one letter for each shift of a day; {@code D} if left out
   * @param holidays the country or region whose public holidays are loaded, such as {@code ES-CT}
   */
  public record BlankDepot(
      String name,
      String timeZone,
      LocalDate first,
      LocalDate last,
      @Nullable String shifts,
      @Nullable String holidays) {}

  /**
   * The first and last dates that a depot plans for, and the version of its calendar that was read.
   */
  public record Horizon(LocalDate first, LocalDate last, Long version) {}

  /** What stops a solve, and what will make its result worse. */
  public record Findings(boolean canSolve, List<String> blocking, List<String> hurting) {}

  @Inject private Depots depots;
  @Inject private Calendars calendars;
  @Inject private AskedLanguage language;

  @GET
  @Operation(summary = "The depots that the caller may read")
  public List<DepotSummary> list() {
    return depots.list();
  }

  @POST
  @Operation(summary = "Creates a depot from a scenario file")
  @APIResponseSchema(value = Created.class, responseCode = "201")
  @RequestBody(
      description = "A scenario file",
      content = @Content(mediaType = MediaType.APPLICATION_JSON))
  public Response create(InputStream scenarioFile) {
    return new Created(depots.createFrom(ScenarioFile.read(scenarioFile), language.locale()))
        .in("depots");
  }

  @POST
  @Path("blank")
  @Operation(
      summary = "Creates a depot with a calendar and the usual rules, to import duty sheets into")
  @APIResponseSchema(value = Created.class, responseCode = "201")
  public Response createBlank(BlankDepot depot) {
    if (!ZoneId.getAvailableZoneIds().contains(depot.timeZone())) {
      throw new InvalidInputException(Message.of("api.wrongValue", "timeZone"));
    }
    String region =
        Objects.requireNonNullElse(depot.holidays(), "").toLowerCase(Locale.ROOT).replace('-', '/');
    DepotSettings settings =
        new DepotSettings(
            depot.name(),
            ZoneId.of(depot.timeZone()),
            DepotSettings.shiftsOf(Objects.requireNonNullElse(depot.shifts(), "D")),
            DepotSettings.USUAL_SERVICE_DAY_START);
    return new Created(
            depots.create(
                settings, new DateRange(depot.first(), depot.last()), region, language.locale()))
        .in("depots");
  }

  @GET
  @Path("{depot}")
  @Operation(summary = "One depot")
  public DepotSummary find(@PathParam("depot") long id) {
    return depots.find(id);
  }

  @GET
  @Path("{depot}/scenario")
  @Operation(summary = "The depot's present data as a scenario file")
  public byte[] scenario(@PathParam("depot") long id) {
    return ScenarioFile.write(depots.scenario(id));
  }

  @GET
  @Path("{depot}/horizon")
  @Operation(summary = "The dates that the depot plans for")
  public Horizon horizon(@PathParam("depot") long id) {
    Versioned<ServiceCalendar> calendar = calendars.of(id);
    return new Horizon(
        calendar.value().horizon().first(), calendar.value().horizon().last(), calendar.version());
  }

  @PUT
  @Path("{depot}/horizon")
  @Operation(summary = "Moves the horizon, as for next year. The region's public holidays follow")
  public Horizon moveHorizon(@PathParam("depot") long id, Horizon horizon) {
    calendars.setHorizon(
        id, horizon.version(), new DateRange(horizon.first(), horizon.last()), language.locale());
    return horizon(id);
  }

  @GET
  @Path("{depot}/readiness")
  @Operation(summary = "What blocks a solve, and what will hurt it")
  public Findings readiness(@PathParam("depot") long id) {
    Readiness readiness = Readiness.of(depots.contents(id));
    return new Findings(
        readiness.canSolve(), inWords(readiness.blocking()), inWords(readiness.hurting()));
  }

  private List<String> inWords(List<Finding> findings) {
    return findings.stream().map(finding -> finding.message().in(language.locale())).toList();
  }
}
