package org.cuadrante.depot.duties;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.ChangeLog;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.StoredDuty;
import org.cuadrante.depot.store.StoredPeriodType;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Duty;
import org.cuadrante.model.check.ContractCheck;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/** Keeps which qualifications a depot's duties need. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class DutyNeeds {
  @Inject private DepotStore store;
  @Inject private ChangeLog log;

  /** A qualification, with the numbers of the duties that need it, by kind of day. */
  public record Need(String qualification, Map<String, List<String>> duties)
      implements Serializable {}

  /** Every qualification that some duty needs, by name. */
  public List<Need> of(long depotId) {
    store.readable(depotId);
    Map<Long, String> types = typeNames(depotId);
    Map<String, Map<String, List<String>>> byName = new TreeMap<>();
    for (StoredDuty stored : store.duties(depotId)) {
      Duty duty = stored.toDuty();
      duty.needs()
          .forEach(
              name ->
                  byName
                      .computeIfAbsent(name, first -> new LinkedHashMap<>())
                      .computeIfAbsent(types.get(stored.periodTypeId()), first -> new ArrayList<>())
                      .add(duty.id()));
    }
    return byName.entrySet().stream()
        .map(entry -> new Need(entry.getKey(), entry.getValue()))
        .toList();
  }

  public List<String> names(long depotId) {
    return of(depotId).stream().map(Need::qualification).toList();
  }

  /**
   * Makes these duties, and no others, need a qualification.
   *
   * @param seen the duties that needed it when the manager looked, unless that does not matter
   */
  @RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER})
  public void set(long depotId, Need wanted, @Nullable Map<String, List<String>> seen) {
    store.editable(depotId);
    Need known =
        of(depotId).stream()
            .filter(
                need -> Labels.key(need.qualification()).equals(Labels.key(wanted.qualification())))
            .min(Comparator.comparing(need -> !need.qualification().equals(wanted.qualification())))
            .orElseGet(() -> new Need(Labels.tidy(wanted.qualification()), Map.of()));
    String name = known.qualification();
    InvalidInputException.throwIfAny(ContractCheck.qualificationProblems(List.of(name)));
    if (seen != null && !seen.equals(known.duties())) {
      throw seen.isEmpty()
          ? new InvalidInputException(Message.of("contract.needTaken", name))
          : new ConflictException();
    }
    Map<Long, String> types = typeNames(depotId);
    Set<Map.Entry<String, String>> unfound = new LinkedHashSet<>();
    wanted.duties().forEach((type, ids) -> ids.forEach(id -> unfound.add(Map.entry(type, id))));
    for (StoredDuty stored : store.duties(depotId)) {
      Duty duty = stored.toDuty();
      List<String> needs = new ArrayList<>(duty.needs());
      if (!unfound.remove(
          Map.entry(Objects.requireNonNull(types.get(stored.periodTypeId())), duty.id()))) {
        needs.remove(name);
      } else if (!needs.contains(name)) {
        needs.add(name);
        InvalidInputException.throwIfAny(ContractCheck.qualificationProblems(needs));
      }
      stored.need(needs);
    }
    InvalidInputException.throwIfAny(
        unfound.stream()
            .map(
                duty ->
                    Message.of(
                        "contract.noSuchDuty",
                        Excerpt.of(duty.getKey()),
                        Excerpt.of(duty.getValue())))
            .toList());
    log.record("needs.changed", depotId, name, describe(known), describe(wanted));
  }

  private Map<Long, String> typeNames(long depotId) {
    return store.periodTypes(depotId).stream()
        .collect(Collectors.toMap(StoredPeriodType::id, StoredPeriodType::name));
  }

  private static List<String> describe(Need need) {
    return need.duties().entrySet().stream()
        .flatMap(type -> type.getValue().stream().map(id -> type.getKey() + ": " + id))
        .sorted()
        .toList();
  }
}
