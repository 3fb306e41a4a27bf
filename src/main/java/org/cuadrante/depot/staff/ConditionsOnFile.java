package org.cuadrante.depot.staff;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cuadrante.depot.Versioned;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.model.Contract;
import org.cuadrante.model.Qualification;

/**
 * A depot's contracts and its drivers' conditions, as an import found them.
 *
 * @param byDriver by driver id, for those who have any
 * @param needed the qualifications that some duty needs
 */
record ConditionsOnFile(
    List<Versioned<Contract>> contracts,
    Map<Long, DriverConditions> byDriver,
    List<String> needed) {

  Optional<Versioned<Contract>> contract(String name) {
    return contracts.stream().filter(stored -> stored.value().id().equals(name)).findFirst();
  }

  /** Every qualification that is needed or held. The duties' spellings come first. */
  List<String> qualifications() {
    return Stream.concat(
            needed.stream(),
            byDriver.values().stream()
                .flatMap(conditions -> conditions.qualifications().stream())
                .map(Qualification::name)
                .filter(held -> needed.stream().noneMatch(held::equalsIgnoreCase)))
        .distinct()
        .toList();
  }

  /**
   * It changes with any contract and with anybody's conditions, and is the same on every server.
   */
  int fingerprint() {
    return (contracts + " " + new TreeMap<>(byDriver)).hashCode();
  }
}
