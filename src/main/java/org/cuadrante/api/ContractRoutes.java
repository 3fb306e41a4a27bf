package org.cuadrante.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuadrante.depot.Versioned;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.depot.staff.Contracts;
import org.cuadrante.depot.staff.StaffConditions;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.model.Contract;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.Share;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A depot's contracts, and which contract and qualifications each driver has. */
@Path("depots/{depot}/contracts")
@Tag(name = "Drivers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ContractRoutes {

  /**
   * A contract, with the keys that it has in a scenario file.
   *
   * @param version what was read, to change a contract; left out to add one
   * @param leastLines the lines to plan for it even while fewer drivers have it
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record ContractSheet(
      String id,
      @Nullable Long version,
      @Nullable Integer leastLines,
      @Nullable String share,
      @Nullable List<String> weekdays,
      @Nullable String earliestStart,
      @Nullable String latestEnd,
      @Nullable List<String> lacks) {

    static ContractSheet of(Versioned<Contract> stored) {
      Contract contract = stored.value();
      return new ContractSheet(
          contract.id(),
          stored.version(),
          contract.drivers(),
          contract.share().toString(),
          contract.weekdays().stream().map(day -> day.name().toLowerCase(Locale.ROOT)).toList(),
          Optional.ofNullable(contract.earliestStart()).map(Hours::clock).orElse(null),
          Optional.ofNullable(contract.latestEnd()).map(Hours::clock).orElse(null),
          contract.lacks());
    }

    Contract toContract() {
      return new Contract(
          id,
          Objects.requireNonNullElse(leastLines, 0),
          share == null
              ? Share.FULL
              : Share.parse(share)
                  .orElseThrow(() -> mismatch("share", "contract.kind.share", share)),
          Stream.ofNullable(weekdays).flatMap(List::stream).map(ContractSheet::weekday).toList(),
          earliestStart == null ? null : ClockTimes.minutes("earliestStart", earliestStart),
          latestEnd == null ? null : ClockTimes.minutes("latestEnd", latestEnd),
          Objects.requireNonNullElse(lacks, List.of()));
    }

    private static DayOfWeek weekday(String text) {
      return Stream.of(DayOfWeek.values())
          .filter(day -> day.name().equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(() -> mismatch("weekdays", "contract.kind.weekday", text));
    }

    private static InvalidInputException mismatch(String key, String kind, String text) {
      return new InvalidInputException(
          Message.of("json.mismatch", Message.of(kind), Excerpt.of(text)).at(key));
    }
  }

  /**
   * One driver's conditions. A key that is left out stays as it is.
   *
   * @param contract its id, or empty for none
   */
  public record ConditionsOfADriver(
      Long version, @Nullable String contract, @Nullable List<Qualification> qualifications) {}

  @Inject private Contracts contracts;
  @Inject private StaffConditions staffConditions;

  @GET
  @Operation(summary = "The contracts, each with the version that a change must quote")
  public List<ContractSheet> list(@PathParam("depot") long depotId) {
    return contracts.of(depotId).stream().map(ContractSheet::of).toList();
  }

  @PUT
  @Operation(summary = "Adds a contract or, given its version, replaces the one with this id")
  public List<ContractSheet> save(@PathParam("depot") long depotId, ContractSheet sheet) {
    contracts.save(
        depotId,
        sheet.version() == null ? null : sheet.id(),
        Objects.requireNonNullElse(sheet.version(), Contracts.NEW),
        sheet.toContract());
    return list(depotId);
  }

  @DELETE
  @Operation(summary = "Deletes a contract that nobody on the staff has")
  public void delete(
      @PathParam("depot") long depotId,
      @QueryParam("id") @DefaultValue("") String id,
      @QueryParam("version") long version) {
    contracts.delete(depotId, id, version);
  }

  @GET
  @Path("drivers/{driver}/terms")
  @Operation(
      summary = "A driver's contract and qualifications, and the version that a change must quote")
  public ConditionsOfADriver conditions(
      @PathParam("depot") long depotId, @PathParam("driver") long driverId) {
    Versioned<DriverConditions> conditions = staffConditions.find(depotId, driverId);
    return new ConditionsOfADriver(
        conditions.version(),
        conditions.value().contractName(),
        conditions.value().qualifications());
  }

  @PUT
  @Path("drivers/{driver}/terms")
  @Operation(summary = "Sets a driver's contract and qualifications")
  public ConditionsOfADriver setConditions(
      @PathParam("depot") long depotId,
      @PathParam("driver") long driverId,
      ConditionsOfADriver conditions) {
    DriverConditions known = staffConditions.find(depotId, driverId).value();
    staffConditions.set(
        depotId,
        driverId,
        conditions.version(),
        Objects.requireNonNullElse(conditions.contract(), known.contractName()),
        Objects.requireNonNullElse(conditions.qualifications(), known.qualifications()));
    return conditions(depotId, driverId);
  }
}
