package org.cuadrante.depot.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cuadrante.depot.settings.ContractBook;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.formats.text.Spellings;
import org.cuadrante.model.DateRange;

/**
 * Loads a depot's contracts and its drivers' conditions. Its callers have checked who is asking.
 */
@ApplicationScoped
public class ContractStore {
  @PersistenceContext private EntityManager entities;

  public List<StoredContract> contracts(long depotId) {
    return entities
        .createQuery(
            "select c from StoredContract c where c.depotId = :depot order by c.id",
            StoredContract.class)
        .setParameter("depot", depotId)
        .getResultList();
  }

  /** Case, spacing and accents do not count in its name. */
  public Optional<StoredContract> contract(long depotId, String name) {
    List<StoredContract> all = contracts(depotId);
    String spelled = new Spellings(all.stream().map(StoredContract::name).toList()).of(name);
    return all.stream().filter(contract -> contract.name().equals(spelled)).findFirst();
  }

  public List<StoredConditions> storedConditions(long depotId) {
    return entities
        .createQuery(
            "select t from StoredConditions t left join fetch t.contract where t.depotId = :depot",
            StoredConditions.class)
        .setParameter("depot", depotId)
        .getResultList();
  }

  /** By driver id, for those who have any. */
  public Map<Long, DriverConditions> conditions(long depotId) {
    return storedConditions(depotId).stream()
        .collect(Collectors.toMap(StoredConditions::driverId, StoredConditions::toConditions));
  }

  /** The contracts, with the conditions of the drivers who are employed on any of these dates. */
  public ContractBook book(long depotId, DateRange dates) {
    Map<Long, DriverConditions> conditions = conditions(depotId);
    List<Long> staff =
        conditions.isEmpty()
            ? List.of()
            : entities
                .createQuery(
                    "select d.id from Driver d where d.depotId = :depot and d.active = true"
                        + " and (d.lastDay is null or d.lastDay >= :first)"
                        + " and (d.joinedOn is null or d.joinedOn <= :last) order by d.id",
                    Long.class)
                .setParameter("depot", depotId)
                .setParameter("first", dates.first())
                .setParameter("last", dates.last())
                .getResultList();
    return new ContractBook(
        contracts(depotId).stream().map(StoredContract::toContract).toList(),
        staff.stream()
            .map(driver -> conditions.getOrDefault(driver, DriverConditions.NONE))
            .toList());
  }
}
