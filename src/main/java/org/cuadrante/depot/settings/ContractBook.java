package org.cuadrante.depot.settings;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuadrante.model.Contract;
import org.cuadrante.model.PeriodType;

/**
 * A depot's contracts, and the conditions of those on its staff.
 *
 * @param contracts each with the least number of lines to plan for it, which may be 0
 * @param staff the conditions of every driver who is to be planned for
 */
public record ContractBook(List<Contract> contracts, List<DriverConditions> staff)
    implements Serializable {
  public static final ContractBook NONE = new ContractBook(List.of(), List.of());

  public ContractBook {
    contracts = List.copyOf(contracts);
    staff = List.copyOf(staff);
  }

  /** The qualifications that some duty needs, by name. */
  public static List<String> neededBy(List<PeriodType> types) {
    return types.stream()
        .flatMap(type -> type.duties().stream())
        .flatMap(duty -> duty.needs().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * The contracts of a scenario that starts on a date. Drivers who lack the same qualifications get
   * one of their own. A qualification that nobody holds is passed over, since no plan could honour
   * it.
   */
  public List<Contract> inForce(List<PeriodType> types, LocalDate first) {
    List<String> needed =
        neededBy(types).stream()
            .filter(need -> staff.stream().anyMatch(driver -> driver.holds(need, first)))
            .toList();
    Map<String, Contract> byId = new LinkedHashMap<>();
    for (Contract contract : contracts) {
      long taken =
          staff.stream().filter(driver -> driver.contractName().equals(contract.id())).count();
      byId.put(contract.id(), contract.withDrivers((int) Math.max(0, contract.drivers() - taken)));
    }
    staff.stream()
        .flatMap(driver -> driver.forAPlan(needed, first).stream())
        .sorted(Comparator.comparing(Contract::id))
        .forEach(
            own ->
                byId.merge(
                    own.id(),
                    own.withDrivers(1),
                    (known, one) -> known.withDrivers(known.drivers() + 1)));
    return byId.values().stream().filter(contract -> contract.drivers() > 0).toList();
  }
}
