package org.cuadrante.depot.duties;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cuadrante.depot.ChangeLog;
import org.cuadrante.depot.places.PlaceRenamed;
import org.cuadrante.depot.places.PlaceStore;
import org.cuadrante.depot.store.Depot;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.Place;
import org.cuadrante.depot.store.StoredDuty;
import org.cuadrante.depot.store.StoredPeriodType;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Limits;
import org.cuadrante.model.check.NameCheck;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** Loads and stores period types with their duties. Its callers have checked who is asking. */
@ApplicationScoped
public class DutyStore {
  @PersistenceContext private EntityManager entities;
  @Inject private DepotStore store;
  @Inject private PlaceStore places;
  @Inject private ChangeLog log;

  /** In two queries, however large the depot. */
  public List<TypeEntry> types(long depotId) {
    Map<Long, List<DutyEntry>> duties =
        store.duties(depotId).stream()
            .collect(
                groupingBy(
                    StoredDuty::periodTypeId,
                    mapping(
                        duty -> new DutyEntry(duty.id(), duty.version(), duty.toDuty()),
                        Collectors.toList())));
    return store.periodTypes(depotId).stream()
        .map(
            type ->
                new TypeEntry(
                    type.id(),
                    type.version(),
                    details(type),
                    duties.getOrDefault(type.id(), List.of())))
        .toList();
  }

  /**
   * Applies all the changes or, if any is unsound or was worked out from data that has since
   * changed, none.
   */
  public void apply(Depot depot, String action, List<TypeChange> changes) {
    InvalidInputException.throwIfAny(
        changes.stream().flatMap(change -> change.problems().stream()).toList());
    Function<String, Place> finder = places.finder(depot.id());
    for (TypeChange change : changes) {
      Optional<StoredPeriodType> existing =
          store.periodTypes(depot.id()).stream()
              .filter(type -> type.name().equals(change.type().name()))
              .findFirst();
      List<StoredDuty> stored = existing.map(this::dutiesOf).orElse(List.of());
      if (existing.isPresent() == change.isNew()
          || !stored.stream().map(StoredDuty::toDuty).toList().equals(change.before())) {
        throw new ConflictException();
      }
      StoredPeriodType type = existing.orElseGet(() -> create(depot, change.type()));
      replace(type, stored, change.after(), finder);
      log.record(
          action,
          depot.id(),
          type.name(),
          describe(change.before()),
          describe(dutiesOf(type).stream().map(StoredDuty::toDuty).toList()));
    }
  }

  StoredPeriodType create(Depot depot, TypeDetails details) {
    List<StoredPeriodType> others = store.periodTypes(depot.id());
    if (others.size() >= Limits.PERIOD_TYPES) {
      throw new InvalidInputException(Message.of("duties.error.tooManyTypes", Limits.PERIOD_TYPES));
    }
    requireSound(details, "", depot.settings().shifts(), others);
    StoredPeriodType type =
        new StoredPeriodType(depot.id(), details.name(), details.shift(), details.holiday());
    entities.persist(type);
    log.record("periodType.added", depot.id(), type.name(), List.of(), details.describe());
    return type;
  }

  /** A type that has gone was deleted by somebody else. */
  StoredPeriodType type(long depotId, long typeId) {
    StoredPeriodType type = entities.find(StoredPeriodType.class, typeId);
    if (type == null || type.depotId() != depotId) {
      throw new ConflictException();
    }
    return type;
  }

  List<StoredDuty> dutiesOf(StoredPeriodType type) {
    return entities
        .createQuery(
            "select d from StoredDuty d join fetch d.place where d.periodTypeId = :type order by d.id",
            StoredDuty.class)
        .setParameter("type", type.id())
        .getResultList();
  }

  /**
   * A name that is kept is not compared with the others, since a scenario file may hold types that
   * differ only by case. A new type's former name is empty.
   */
  static void requireSound(
      TypeDetails details,
      String formerName,
      List<Character> shifts,
      List<StoredPeriodType> others) {
    List<Message> problems =
        new ArrayList<>(
            NameCheck.problem("scenario.field.typeId", details.name()).stream().toList());
    if (!details.name().equals(formerName)
        && others.stream()
            .anyMatch(other -> Labels.key(other.name()).equals(Labels.key(details.name())))) {
      problems.add(Message.of("duties.error.typeTaken", details.name()));
    }
    if (!shifts.contains(details.shift())) {
      problems.add(Message.of("scenario.unknownShift", details.shift(), shifts));
    }
    InvalidInputException.throwIfAny(problems);
  }

  static TypeDetails details(StoredPeriodType type) {
    return new TypeDetails(type.name(), type.shift(), type.holiday());
  }

  /** One line for each duty, for the audit trail. */
  static List<String> describe(List<Duty> duties) {
    return duties.stream()
        .map(
            duty ->
                "%s: %s, %s to %s, work %s"
                        .formatted(
                            duty.id(),
                            duty.place(),
                            Hours.clock(duty.start()),
                            Hours.clock(duty.end()),
                            Hours.length(duty.work(), Locale.ROOT))
                    + duty.breaks().stream()
                        .map(
                            pause ->
                                ", break "
                                    + Hours.clock(pause.start())
                                    + " to "
                                    + Hours.clock(pause.end()))
                        .collect(joining())
                    + (duty.endPlace() == null ? "" : ", finishes at " + duty.endPlace())
                    + (duty.needs().isEmpty() ? "" : ", needs " + String.join(", ", duty.needs())))
        .toList();
  }

  void followPlace(@Observes PlaceRenamed renamed) {
    entities
        .createQuery(
            "select d from StoredDuty d where d.endPlace = :name and d.place.depotId = :depot",
            StoredDuty.class)
        .setParameter("name", renamed.from())
        .setParameter("depot", renamed.depotId())
        .getResultList()
        .forEach(duty -> duty.finishAt(renamed.to()));
  }

  private void replace(
      StoredPeriodType type,
      List<StoredDuty> stored,
      List<Duty> wanted,
      Function<String, Place> finder) {
    Map<String, StoredDuty> unclaimed =
        stored.stream().collect(toMap(duty -> duty.toDuty().id(), duty -> duty));
    for (Duty duty : wanted) {
      StoredDuty same = unclaimed.remove(duty.id());
      if (same == null) {
        entities.persist(new StoredDuty(type.id(), duty, finder.apply(duty.place())));
      } else {
        same.set(duty, finder.apply(duty.place()));
        same.need(duty.needs());
      }
    }
    unclaimed.values().forEach(entities::remove);
  }
}
