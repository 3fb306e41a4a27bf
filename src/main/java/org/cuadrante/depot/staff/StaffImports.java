package org.cuadrante.depot.staff;

import static java.util.stream.Collectors.joining;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.duties.DutyNeeds;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.formats.staff.StaffSheet;
import org.cuadrante.model.Change;
import org.cuadrante.model.Contract;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;

/** Brings a staff list in from a sheet: all of it, or nothing. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER})
public class StaffImports {

  @PersistenceContext private EntityManager entities;
  @Inject private DepotStore depots;
  @Inject private Staff staff;
  @Inject private Contracts contracts;
  @Inject private StaffConditions conditions;
  @Inject private DutyNeeds needs;
  @Inject private Event<Change> changes;
  @Inject private Event<DriverLeft> leavers;

  @Inject private Clock clock;

  /** The date at a depot, against which a list's dates of leaving are held. */
  public LocalDate today(long depotId) {
    return LocalDate.now(clock.withZone(depots.editable(depotId).settings().timeZone()));
  }

  /**
   * Changes nothing. With {@code othersLeave}, drivers whom the sheet does not name are taken to
   * have left.
   */
  public StaffPreview preview(long depotId, StaffSheet sheet, boolean othersLeave) {
    return new StaffMerge(staff.of(depotId), staff.places(depotId), onFile(depotId), sheet)
        .preview(othersLeave);
  }

  /** Does what the preview showed, unless the list has changed since. */
  public void apply(long depotId, StaffSheet sheet, boolean othersLeave, long listVersion) {
    depots.editable(depotId);
    StaffPreview preview = preview(depotId, sheet, othersLeave);
    InvalidInputException.throwIfAny(preview.problems());
    if (preview.listVersion() != listVersion) {
      throw new ConflictException();
    }
    List<ImportStep> steps =
        preview.steps().stream().filter(step -> step.kind() != ImportStep.Kind.SAME).toList();
    InvalidInputException.throwIfAny(
        steps.stream().flatMap(step -> step.after().problems().stream()).toList());
    saveContracts(depotId, preview.contracts());
    Map<StaffMember, DriverConditions> given = new LinkedHashMap<>();
    steps.forEach(step -> given.put(take(depotId, step), step.conditions()));
    conditions.setAll(depotId, given);
    entities.flush();
    if (!steps.isEmpty()) {
      changes.fire(
          Change.of(
              "drivers.imported",
              depotId,
              steps.size() + " drivers",
              steps.stream()
                  .map(ImportStep::before)
                  .filter(Objects::nonNull)
                  .map(member -> describe(member.details(), member.active()))
                  .collect(joining("\n")),
              steps.stream().map(StaffImports::describe).collect(joining("\n"))));
    }
  }

  private ConditionsOnFile onFile(long depotId) {
    return new ConditionsOnFile(
        contracts.of(depotId), conditions.of(depotId), needs.names(depotId));
  }

  private void saveContracts(long depotId, List<Contract> changed) {
    ConditionsOnFile before = onFile(depotId);
    for (Contract contract : changed) {
      before
          .contract(contract.id())
          .ifPresentOrElse(
              old -> contracts.save(depotId, contract.id(), old.version(), contract),
              () -> contracts.save(depotId, null, Contracts.NEW, contract));
    }
  }

  /** Returns the driver, who has an id by now even if they are new. */
  private StaffMember take(long depotId, ImportStep step) {
    StaffMember member = step.before();
    if (member == null) {
      Driver added = new Driver(depotId, step.after());
      added.setPhone(step.phone());
      added.setEmail(step.email());
      entities.persist(added);
      return added.member();
    }
    boolean leaves = step.kind() == ImportStep.Kind.LEAVES;
    Driver driver = entities.find(Driver.class, member.id());
    driver.amend(step.after());
    driver.setPhone(step.phone());
    driver.setEmail(step.email());
    driver.setActive(!leaves);
    if (step.kind() == ImportStep.Kind.RETURNS) {
      driver.employ(new Employment(member.joined(), null));
    }
    if (leaves) {
      leavers.fire(new DriverLeft(member.id()));
    }
    return driver.member();
  }

  /** The trail can never be erased, so it never holds a phone number or an email address. */
  private static String describe(ImportStep step) {
    boolean newPhone =
        !Objects.equals(step.phone(), step.before() == null ? null : step.before().phone());
    boolean newEmail =
        !Objects.equals(step.email(), step.before() == null ? null : step.before().email());
    return describe(step.after(), step.kind() != ImportStep.Kind.LEAVES)
        + (newPhone ? "; new phone" : "")
        + (newEmail ? "; new email address" : "");
  }

  private static String describe(DriverDetails details, boolean active) {
    return details.describe() + (active ? "" : "; left");
  }
}
