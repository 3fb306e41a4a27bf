package org.cuadrante.depot.staff;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.formats.staff.ConditionsRow;
import org.cuadrante.formats.staff.StaffField;
import org.cuadrante.formats.staff.StaffRow;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.formats.text.Spellings;
import org.cuadrante.model.Contract;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a staff list does to a depot's contracts, and to its drivers' conditions. A row
 * that names a contract and gives its limits adds or changes that contract. A row that gives only
 * limits gets the contract that has them, which is added if there is none.
 */
final class ConditionsMerge {
  private static final int NAMES_POINTED_OUT = 10;

  private final ConditionsOnFile depot;
  private final Spellings contractNames;
  private final Spellings qualificationNames;

  /** The depot's contracts as the import would leave them, by name. */
  private final Map<String, Contract> contracts = new LinkedHashMap<>();

  private final Map<String, ConditionsRow> describedBy = new HashMap<>();
  private final Set<String> unknown = new HashSet<>();
  private final List<Message> problems = new ArrayList<>();
  private final List<Message> warnings = new ArrayList<>();

  /** Whether the contracts have stopped making sense. Only the first row to blame is named. */
  private boolean unsound;

  ConditionsMerge(ConditionsOnFile depot, List<StaffRow> rows) {
    this.depot = depot;
    depot.contracts().forEach(stored -> contracts.put(stored.value().id(), stored.value()));
    contractNames = new Spellings(contracts.keySet());
    qualificationNames = new Spellings(depot.qualifications());
    rows.stream()
        .flatMap(row -> Stream.ofNullable(row.conditions()))
        .filter(row -> !row.contract().isEmpty() && row.limits() != null)
        .forEach(this::describe);
  }

  DriverConditions before(@Nullable StaffMember driver) {
    return driver == null
        ? DriverConditions.NONE
        : depot.byDriver().getOrDefault(driver.id(), DriverConditions.NONE);
  }

  DriverConditions after(@Nullable StaffMember driver, @Nullable ConditionsRow row) {
    DriverConditions before = before(driver);
    Contract present = contracts.get(before.contractName());
    if (row == null) {
      return new DriverConditions(present, before.qualifications());
    }
    return new DriverConditions(
        row.contract().isEmpty() ? unnamed(row, present) : named(row, present),
        row.has(StaffField.QUALIFICATIONS)
            ? row.qualifications().stream()
                .map(held -> new Qualification(qualificationNames.of(held.name()), held.expires()))
                .toList()
            : before.qualifications());
  }

  /** Those that the rows so far add or change. */
  List<Contract> changedContracts() {
    return contracts.values().stream()
        .filter(
            contract -> depot.contracts().stream().noneMatch(old -> old.value().equals(contract)))
        .toList();
  }

  List<Message> problems() {
    return problems;
  }

  List<Message> warnings() {
    return warnings;
  }

  /** A name such as "Permanent" that limits nothing makes no contract, as its drivers need none. */
  private void describe(ConditionsRow row) {
    String name = contractNames.of(row.contract());
    Contract known = contracts.getOrDefault(name, renamed(ConditionsRow.UNLIMITED, name));
    Contract wanted = row.over(known);
    ConditionsRow first = describedBy.putIfAbsent(name, row);
    if (alike(wanted, known)) {
      return;
    }
    if (first == null) {
      put(wanted, row);
    } else {
      problems.add(
          Message.of("contract.sheet.differs", Excerpt.of(name), first.number()).at(row.place()));
    }
  }

  private @Nullable Contract named(ConditionsRow row, @Nullable Contract present) {
    String name = contractNames.of(row.contract());
    if (contracts.containsKey(name) || describedBy.containsKey(name)) {
      return contracts.get(name);
    }
    if (unknown.add(name) && unknown.size() <= NAMES_POINTED_OUT) {
      warnings.add(Message.of("contract.sheet.unknown", Excerpt.of(name)).at(row.place()));
    }
    return present;
  }

  private @Nullable Contract unnamed(ConditionsRow row, @Nullable Contract present) {
    Contract kept =
        present == null || row.has(StaffField.CONTRACT) ? ConditionsRow.UNLIMITED : present;
    Contract wanted = row.over(kept);
    if (kept.equals(present) && alike(wanted, kept)) {
      return present;
    }
    if (alike(wanted, ConditionsRow.UNLIMITED)) {
      return null;
    }
    return contracts.values().stream()
        .filter(contract -> alike(contract, wanted))
        .findFirst()
        .orElseGet(
            () -> {
              Contract added =
                  renamed(wanted, freeName(Objects.requireNonNullElse(row.limits(), kept).id()));
              put(added, row);
              return added;
            });
  }

  private String freeName(String wanted) {
    String name = contractNames.of(wanted);
    for (int number = 2; contracts.containsKey(name) || describedBy.containsKey(name); number++) {
      name = contractNames.of(wanted + " (" + number + ")");
    }
    return name;
  }

  private void put(Contract contract, ConditionsRow row) {
    if (!unsound) {
      contracts.put(contract.id(), contract);
      List<Message> found = Contracts.problems(contracts.values());
      found.forEach(problem -> problems.add(problem.at(row.place())));
      unsound = !found.isEmpty();
    }
  }

  private static Contract renamed(Contract limits, String name) {
    return new Contract(
        name,
        0,
        limits.share(),
        limits.weekdays(),
        limits.earliestStart(),
        limits.latestEnd(),
        limits.lacks());
  }

  /** Whether two contracts allow the same work, whatever they are called. */
  private static boolean alike(Contract one, Contract other) {
    return one.share().equals(other.share())
        && Stream.of(DayOfWeek.values()).allMatch(day -> one.worksOn(day) == other.worksOn(day))
        && Objects.equals(one.earliestStart(), other.earliestStart())
        && Objects.equals(one.latestEnd(), other.latestEnd())
        && one.lacks().equals(other.lacks());
  }
}
