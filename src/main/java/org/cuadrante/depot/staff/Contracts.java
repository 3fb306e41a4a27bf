package org.cuadrante.depot.staff;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.ChangeLog;
import org.cuadrante.depot.Versioned;
import org.cuadrante.depot.store.ContractStore;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.StoredConditions;
import org.cuadrante.depot.store.StoredContract;
import org.cuadrante.model.Contract;
import org.cuadrante.model.check.ContractCheck;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/** Keeps a depot's contracts. {@link StaffConditions} keeps who has which. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class Contracts {
  /** The version of a contract that does not exist yet, or of a driver who never had conditions. */
  public static final long NEW = -1;

  @PersistenceContext private EntityManager entities;
  @Inject private DepotStore depots;
  @Inject private ContractStore store;
  @Inject private Staff staff;
  @Inject private ChangeLog log;

  /** Each one's number of drivers is the least number of lines to plan for it. */
  public List<Versioned<Contract>> of(long depotId) {
    depots.readable(depotId);
    return store.contracts(depotId).stream()
        .map(stored -> new Versioned<>(stored.toContract(), stored.version()))
        .toList();
  }

  /** Adds a contract or, given its name so far, changes one. */
  public void save(long depotId, @Nullable String formerName, long version, Contract contract) {
    depots.editable(depotId);
    StoredContract stored = formerName == null ? null : seen(depotId, formerName, version);
    write(depotId, stored, contract);
  }

  /** Refuses a contract that somebody on the staff has. */
  public void delete(long depotId, String name, long version) {
    depots.editable(depotId);
    StoredContract stored = seen(depotId, name, version);
    for (StoredConditions conditions : store.storedConditions(depotId)) {
      if (conditions.toConditions().contractName().equals(name)) {
        StaffMember driver = staff.find(depotId, conditions.driverId());
        if (driver.active()) {
          throw new InvalidInputException(Message.of("contract.inUse", name, driver.name()));
        }
        conditions.set(null, conditions.toConditions().qualifications());
      }
    }
    entities.flush();
    entities.remove(stored);
    log.record("contract.changed", depotId, name, describe(stored.toContract()), List.of());
  }

  /** What is wrong with a depot's contracts, of which any may have no line to plan. */
  static List<Message> problems(Collection<Contract> contracts) {
    return ContractCheck.problems(
        contracts.stream().map(each -> each.drivers() == 0 ? each.withDrivers(1) : each).toList());
  }

  private void write(long depotId, @Nullable StoredContract stored, Contract contract) {
    List<StoredContract> others =
        store.contracts(depotId).stream()
            .filter(other -> stored == null || other.id() != stored.id())
            .toList();
    InvalidInputException.throwIfAny(
        problems(
            Stream.concat(others.stream().map(StoredContract::toContract), Stream.of(contract))
                .toList()));
    log.record(
        "contract.changed",
        depotId,
        contract.id(),
        stored == null ? List.of() : describe(stored.toContract()),
        describe(contract));
    if (stored == null) {
      entities.persist(new StoredContract(depotId, contract));
    } else {
      stored.set(contract);
    }
  }

  private StoredContract seen(long depotId, String name, long version) {
    StoredContract stored = store.contract(depotId, name).orElseThrow(ConflictException::new);
    stored.requireVersion(version);
    return stored;
  }

  private static List<String> describe(Contract contract) {
    return List.of(
        "Name: " + contract.id(),
        "Least lines: " + contract.drivers(),
        "Share: " + contract.share(),
        "Days: " + (contract.weekdays().isEmpty() ? "any" : contract.weekdays()),
        "Earliest start: "
            + Optional.ofNullable(contract.earliestStart()).map(Hours::clock).orElse("any"),
        "Latest end: " + Optional.ofNullable(contract.latestEnd()).map(Hours::clock).orElse("any"),
        "Lacks: " + contract.lacks());
  }
}
