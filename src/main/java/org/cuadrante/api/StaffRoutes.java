package org.cuadrante.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.cuadrante.depot.imports.StaffAnswers;
import org.cuadrante.depot.staff.ContactDetails;
import org.cuadrante.depot.staff.Employment;
import org.cuadrante.depot.staff.MailLanguage;
import org.cuadrante.depot.staff.Staff;
import org.cuadrante.depot.staff.StaffImports;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.formats.staff.StaffListReading;
import org.cuadrante.formats.staff.StaffSheet;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.formats.text.FileBytes;
import org.cuadrante.model.Limits;
import org.cuadrante.publishing.driver.Contacts;
import org.cuadrante.publishing.mail.MailDesk;
import org.cuadrante.publishing.mail.Undelivered;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A depot's staff list, and the private links by which its drivers see their rosters. */
@Path("depots/{depot}/drivers")
@Tag(name = "Drivers")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class StaffRoutes {

  /** A new private link. This reply is the only time that it can be read. */
  public record PrivateLink(long driverId, String staffNumber, String key) {}

  /** What a staff sheet does not say of a driver. A key that is left out clears its value. */
  public record Particulars(
      @Nullable String phone,
      @Nullable LocalDate joined,
      @Nullable LocalDate lastDay,
      Long version) {}

  /**
   * Where a driver's mail goes.
   *
   * @param email if it is left out, the address is erased
   * @param language {@code en} or {@code es}; if it is left out, it stays as it is
   */
  public record Email(@Nullable String email, @Nullable MailLanguage language, Long version) {}

  @Inject private Staff staff;
  @Inject private ContactDetails details;
  @Inject private MailDesk mail;
  @Inject private StaffImports imports;
  @Inject private StaffAnswers memory;
  @Inject private Contacts contacts;

  @GET
  @Operation(summary = "The staff list, the most senior first")
  public List<StaffMember> list(@PathParam("depot") long depotId) {
    return staff.of(depotId);
  }

  @POST
  @Operation(
      summary =
          "Adds and updates drivers from a CSV, XLSX, XLS or ODS file, all or nothing, and returns the list")
  @RequestBody(
      description = "A CSV, XLSX, XLS or ODS file",
      content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
  public List<StaffMember> importSheet(
      @PathParam("depot") long depotId,
      @Parameter(description = "Mark those whom the file does not name as having left")
          @QueryParam("othersLeave")
          boolean othersLeave,
      @Parameter(
              description = "The answers to questions that a refusal has asked, as in number=Badge")
          @QueryParam("answer")
          @Nullable String answer,
      @Parameter(description = "Also read the columns of contracts and qualifications")
          @QueryParam("contracts")
          boolean contracts,
      InputStream file) {
    LocalDate today = imports.today(depotId);
    Sheet list = StaffSheet.likeliest(SheetFile.read(FileBytes.read(file, Limits.FILE_BYTES)));
    List<String> kind = StaffListReading.of(list, null, Answers.NONE, today).columnNames();
    Answers answers =
        memory
            .recall(depotId, kind)
            .updatedBy(new Answers(null, answer == null ? Map.of() : Pairs.of(answer, "answer")));
    StaffSheet sheet =
        StaffListReading.of(
                list,
                null,
                contracts ? answers : StaffListReading.withoutConditions(answers),
                today)
            .orRefusal((doubt, choice) -> "answer=" + doubt.topic() + "=" + choice.answer());
    imports.apply(
        depotId, sheet, othersLeave, imports.preview(depotId, sheet, othersLeave).listVersion());
    memory.keep(depotId, kind, answers);
    return list(depotId);
  }

  @PUT
  @Path("{driver}/particulars")
  @Operation(summary = "Sets a driver's phone number and their dates of joining and leaving")
  public StaffMember setParticulars(
      @PathParam("depot") long depotId,
      @PathParam("driver") long driverId,
      Particulars particulars) {
    staff.setParticulars(
        depotId,
        driverId,
        particulars.version(),
        particulars.phone(),
        new Employment(particulars.joined(), particulars.lastDay()));
    return staff.find(depotId, driverId);
  }

  @PUT
  @Path("{driver}/email")
  @Operation(summary = "Sets a driver's email address, and the language of their mail")
  public StaffMember setEmail(
      @PathParam("depot") long depotId, @PathParam("driver") long driverId, Email email) {
    details.setEmail(depotId, driverId, email.version(), email.email(), email.language());
    return staff.find(depotId, driverId);
  }

  @GET
  @Path("mail")
  @Operation(summary = "The messages to drivers that have not been delivered, oldest first")
  public List<Undelivered> undelivered(@PathParam("depot") long depotId) {
    return mail.undelivered(depotId);
  }

  @POST
  @Path("links")
  @Operation(
      summary =
          "Issues a private link to each driver who has none: /my/roster.xhtml?key=... and /my/calendar.ics?key=...")
  public List<PrivateLink> issueLinks(@PathParam("depot") long depotId) {
    return contacts.issueMissing(depotId).stream()
        .map(
            link ->
                new PrivateLink(
                    link.driver().id(), link.driver().staffNumber(), link.secret().text()))
        .toList();
  }

  @DELETE
  @Path("{driver}/link")
  @Operation(summary = "Revokes a driver's private link")
  public void revokeLink(@PathParam("depot") long depotId, @PathParam("driver") long driverId) {
    contacts.revoke(depotId, driverId);
  }
}
