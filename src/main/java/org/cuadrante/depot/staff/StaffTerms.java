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
import org.cuadrante.depot.settings.DriverTerms;
import org.cuadrante.depot.store.ContractStore;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.StoredContract;
import org.cuadrante.depot.store.StoredTerms;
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
public class StaffTerms {
  /** Observers run from the lowest number up, and the copy must have its drivers first. */
  private static final int AFTER_THE_STAFF = 3000;

  @PersistenceContext private EntityManager entities;
  @Inject private DepotStore depots;
  @Inject private ContractStore store;
  @Inject private Staff staff;
  @Inject private DutyNeeds needs;
  @Inject private ChangeLog log;

  /** By driver id, for those who have any. */
  public Map<Long, DriverTerms> of(long depotId) {
    depots.readable(depotId);
    return store.terms(depotId);
  }

  /** The version is {@link Contracts#NEW} for a driver who never had any. */
  public Versioned<DriverTerms> find(long depotId, long driverId) {
    staff.find(depotId, driverId);
    return store.storedTerms(depotId).stream()
        .filter(terms -> terms.driverId() == driverId)
        .findFirst()
        .map(terms -> new Versioned<>(terms.toTerms(), terms.version()))
        .orElse(new Versioned<>(DriverTerms.NONE, Contracts.NEW));
  }

  /** Gives a driver a contract, or none if its name is empty, and these qualifications. */
  public void set(
      long depotId, long driverId, long version, String contract, List<Qualification> held) {
    depots.editable(depotId);
    if (find(depotId, driverId).version() != version) {
      throw new ConflictException();
    }
    DriverTerms terms =
        new DriverTerms(
            contract.isEmpty() ? null : named(depotId, contract), checked(depotId, held));
    write(depotId, Map.of(staff.find(depotId, driverId), terms));
  }

  /** Stores the terms that an import has worked out and checked. Their contracts must exist. */
  public void setAll(long depotId, Map<StaffMember, DriverTerms> terms) {
    depots.editable(depotId);
    write(depotId, terms);
  }

  /** The drivers of a copy of a depot have the terms that they have in the original. */
  public void follow(@Observes @Priority(AFTER_THE_STAFF) DepotCopied copy) {
    depots.editable(copy.to());
    Map<Long, DriverTerms> terms = of(copy.from());
    Map<String, Long> originals =
        staff.of(copy.from()).stream().collect(toMap(StaffMember::staffNumber, StaffMember::id));
    Map<StaffMember, DriverTerms> copies = new LinkedHashMap<>();
    for (StaffMember driver : staff.of(copy.to())) {
      copies.put(driver, terms.getOrDefault(originals.get(driver.staffNumber()), DriverTerms.NONE));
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

  private void write(long depotId, Map<StaffMember, DriverTerms> wanted) {
    Map<String, StoredContract> contracts =
        store.contracts(depotId).stream().collect(toMap(StoredContract::name, each -> each));
    Map<Long, StoredTerms> byDriver =
        store.storedTerms(depotId).stream().collect(toMap(StoredTerms::driverId, each -> each));
    wanted.forEach(
        (driver, terms) -> {
          StoredTerms stored =
              byDriver.getOrDefault(driver.id(), new StoredTerms(depotId, driver.id()));
          DriverTerms before = stored.toTerms();
          if (!before.equals(terms)) {
            stored.set(contracts.get(terms.contractName()), terms.qualifications());
            entities.persist(stored);
            log.record(
                "driver.terms", depotId, driver.label(), before.describe(), terms.describe());
          }
        });
  }
}
