package org.cuadrante.depot.staff;

import static java.util.stream.Collectors.toMap;

import jakarta.annotation.Priority;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.ChangeLog;
import org.cuadrante.depot.DepotCopied;
import org.cuadrante.depot.Versioned;
import org.cuadrante.depot.duties.DutyNeeds;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.depot.store.ContractStore;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.StoredConditions;
import org.cuadrante.depot.store.StoredContract;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.formats.text.Spellings;
import org.cuadrante.model.Contract;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.check.ContractCheck;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** Keeps which contract and which qualifications each driver has. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class StaffConditions {
  /** Observers run from the lowest number up, and the copy must have its drivers first. */
  private static final int AFTER_THE_STAFF = 3000;

  @PersistenceContext private EntityManager entities;
  @Inject private DepotStore depots;
  @Inject private ContractStore store;
  @Inject private Staff staff;
  @Inject private DutyNeeds needs;
  @Inject private ChangeLog log;

  /** By driver id, for those who have any. */
  public Map<Long, DriverConditions> of(long depotId) {
    depots.readable(depotId);
    return store.conditions(depotId);
  }

  /** The version is {@link Contracts#NEW} for a driver who never had any. */
  public Versioned<DriverConditions> find(long depotId, long driverId) {
    staff.find(depotId, driverId);
    return store.storedConditions(depotId).stream()
        .filter(conditions -> conditions.driverId() == driverId)
        .findFirst()
        .map(conditions -> new Versioned<>(conditions.toConditions(), conditions.version()))
        .orElse(new Versioned<>(DriverConditions.NONE, Contracts.NEW));
  }

  /** Gives a driver a contract, or none if its name is empty, and these qualifications. */
  public void set(
      long depotId, long driverId, long version, String contract, List<Qualification> held) {
    depots.editable(depotId);
    if (find(depotId, driverId).version() != version) {
      throw new ConflictException();
    }
    DriverConditions conditions =
        new DriverConditions(
            contract.isEmpty() ? null : named(depotId, contract), checked(depotId, held));
    write(depotId, Map.of(staff.find(depotId, driverId), conditions));
  }

  /**
   * Stores the conditions that an import has worked out and checked. Their contracts must exist.
   */
  public void setAll(long depotId, Map<StaffMember, DriverConditions> conditions) {
    depots.editable(depotId);
    write(depotId, conditions);
  }

  /** The drivers of a copy of a depot have the conditions that they have in the original. */
  public void follow(@Observes @Priority(AFTER_THE_STAFF) DepotCopied copy) {
    depots.editable(copy.to());
    Map<Long, DriverConditions> conditions = of(copy.from());
    Map<String, Long> originals =
        staff.of(copy.from()).stream().collect(toMap(StaffMember::staffNumber, StaffMember::id));
    Map<StaffMember, DriverConditions> copies = new LinkedHashMap<>();
    for (StaffMember driver : staff.of(copy.to())) {
      copies.put(
          driver,
          conditions.getOrDefault(originals.get(driver.staffNumber()), DriverConditions.NONE));
    }
    write(copy.to(), copies);
  }

  private Contract named(long depotId, String name) {
    return store
        .contract(depotId, name)
        .orElseThrow(
            () -> new InvalidInputException(Message.of("contract.unknown", Excerpt.of(name))))
        .toContract();
  }

  /** The qualifications as the duties spell them, or a refusal. */
  private List<Qualification> checked(long depotId, List<Qualification> held) {
    Spellings spellings = new Spellings(needs.names(depotId));
    List<Qualification> spelled =
        held.stream()
            .map(each -> new Qualification(spellings.of(each.name()), each.expires()))
            .toList();
    List<String> names = spelled.stream().map(Qualification::name).toList();
    InvalidInputException.throwIfAny(ContractCheck.qualificationProblems(names));
    if (Set.copyOf(names).size() < names.size()) {
      throw new InvalidInputException(Message.of("contract.heldTwice"));
    }
    return spelled;
  }

  private void write(long depotId, Map<StaffMember, DriverConditions> wanted) {
    Map<String, StoredContract> contracts =
        store.contracts(depotId).stream().collect(toMap(StoredContract::name, each -> each));
    Map<Long, StoredConditions> byDriver =
        store.storedConditions(depotId).stream()
            .collect(toMap(StoredConditions::driverId, each -> each));
    wanted.forEach(
        (driver, conditions) -> {
          StoredConditions stored =
              byDriver.getOrDefault(driver.id(), new StoredConditions(depotId, driver.id()));
          DriverConditions before = stored.toConditions();
          if (!before.equals(conditions)) {
            stored.set(contracts.get(conditions.contractName()), conditions.qualifications());
            entities.persist(stored);
            log.record(
                "driver.terms", depotId, driver.label(), before.describe(), conditions.describe());
          }
        });
  }
}
