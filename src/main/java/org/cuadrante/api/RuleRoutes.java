package org.cuadrante.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.cuadrante.depot.RuleBooks;
import org.cuadrante.depot.Versioned;
import org.cuadrante.depot.settings.RuleBook;
import org.cuadrante.model.Rules;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A depot's rules. */
@Path("depots/{depot}/rules")
@Tag(name = "Depots")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RuleRoutes {

  /**
   * The rules, with the keys of a scenario file.
   *
   * @param version what was read; if somebody has changed the rules since, they are not replaced
   * @param drivers the headcount, where it is above the minimum
   */
  public record RuleSheet(
      Long version,
      Integer maxStartSpreadMinutes,
      Integer minRestMinutes,
      Integer maxConsecutiveDays,
      @Nullable Integer maxDeviationMinutes,
      Boolean reliefMustFit,
      @Nullable Integer drivers) {}

  @Inject private RuleBooks ruleBooks;

  @GET
  @Operation(summary = "The rules, and the version that a change must quote")
  public RuleSheet read(@PathParam("depot") long depotId) {
    Versioned<RuleBook> book = ruleBooks.of(depotId);
    Rules rules = book.value().rules();
    return new RuleSheet(
        book.version(),
        rules.maxStartSpreadMinutes(),
        rules.minRestMinutes(),
        rules.maxConsecutiveDays(),
        rules.maxDeviationMinutes(),
        rules.reliefMustFit(),
        book.value().drivers());
  }

  @PUT
  @Operation(summary = "Replaces the rules")
  public RuleSheet replace(@PathParam("depot") long depotId, RuleSheet sheet) {
    RuleBook present = ruleBooks.of(depotId).value();
    Rules rules =
        new Rules(
            sheet.maxStartSpreadMinutes(),
            sheet.minRestMinutes(),
            sheet.maxConsecutiveDays(),
            sheet.maxDeviationMinutes(),
            sheet.reliefMustFit());
    ruleBooks.save(
        depotId,
        sheet.version(),
        new RuleBook(rules, present.restRatio(), sheet.drivers(), present.objective()));
    return read(depotId);
  }
}
