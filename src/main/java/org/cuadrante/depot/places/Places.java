package org.cuadrante.depot.places;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.ChangeLog;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.Place;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.check.NameCheck;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/**
 * A depot's sign-on places. A regular keeps to one place all year, so labels that mean the same
 * place must be merged, or they cost the depot regulars.
 */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class Places {
  @PersistenceContext private EntityManager entities;
  @Inject private DepotStore store;
  @Inject private PlaceStore places;
  @Inject private ChangeLog log;
  @Inject private Event<PlaceRenamed> renamings;

  public List<PlaceSummary> of(long depotId) {
    store.readable(depotId);
    return places.summaries(depotId);
  }

  public List<String> names(long depotId) {
    return of(depotId).stream().map(PlaceSummary::name).toList();
  }

  /** Renames a place. Its old name stays as an alias. */
  public void rename(long depotId, PlaceSummary seen, String name) {
    join(depotId, "place.renamed", List.of(seen), name);
  }

  /** Makes one place of several, and remembers their names for the next import. */
  public void merge(long depotId, List<PlaceSummary> seen, String name) {
    store.editable(depotId);
    if (seen.size() < 2) {
      throw new InvalidInputException(Message.of("places.error.twoToMerge"));
    }
    join(depotId, "places.merged", seen, name);
  }

  public void mergeAll(long depotId, List<LikelyMerge> merges) {
    merges.forEach(likely -> merge(depotId, likely.places(), likely.name()));
  }

  /** Lets a label be a place of its own again, from the next import on. */
  public void forgetAlias(long depotId, PlaceSummary seen, String label) {
    store.editable(depotId);
    Place place = current(depotId, seen);
    List<PlaceAlias> aliases =
        places.aliases(depotId).stream()
            .filter(alias -> alias.place().id() == place.id() && alias.label().equals(label))
            .toList();
    if (aliases.isEmpty()) {
      throw new ConflictException();
    }
    aliases.forEach(entities::remove);
    log.record("place.aliasForgotten", depotId, place.name(), List.of(label), List.of());
  }

  /** Refuses a place that is in use, saying by what. */
  public void delete(long depotId, PlaceSummary seen) {
    store.editable(depotId);
    Place place = current(depotId, seen);
    List<String> types =
        entities
            .createQuery(
                "select distinct t.name from StoredDuty d, StoredPeriodType t where d.place = :place and t.id = d.periodTypeId order by t.name",
                String.class)
            .setParameter("place", place)
            .getResultList();
    if (!types.isEmpty()) {
      throw new InvalidInputException(Message.of("places.error.hasDuties", place.name(), types));
    }
    List<String> drivers =
        entities
            .createQuery(
                "select d.name from Driver d where d.depotId = :depot and d.homePlace = :name and d.active = true order by d.name",
                String.class)
            .setParameter("depot", depotId)
            .setParameter("name", place.name())
            .setMaxResults(10)
            .getResultList();
    if (!drivers.isEmpty()) {
      throw new InvalidInputException(Message.of("places.error.hasDrivers", place.name(), drivers));
    }
    places.aliases(depotId).stream()
        .filter(alias -> alias.place().id() == place.id())
        .forEach(entities::remove);
    entities.remove(place);
    log.record("place.deleted", depotId, place.name(), List.of(place.name()), List.of());
  }

  private void join(long depotId, String action, List<PlaceSummary> seen, String typed) {
    store.editable(depotId);
    List<Place> joined = seen.stream().map(place -> current(depotId, place)).distinct().toList();
    String name = freeName(depotId, typed, joined);
    List<String> oldNames = joined.stream().map(Place::name).toList();
    Place survivor =
        joined.stream()
            .filter(place -> place.name().equals(name))
            .findFirst()
            .orElse(joined.get(0));
    for (PlaceAlias alias : places.aliases(depotId)) {
      if (Labels.key(alias.label()).equals(Labels.key(name))) {
        entities.remove(alias);
      } else if (joined.contains(alias.place())) {
        alias.moveTo(survivor);
      }
    }
    store.duties(depotId).stream()
        .filter(duty -> joined.contains(duty.place()))
        .forEach(duty -> duty.set(duty.toDuty(), survivor));
    joined.stream().filter(place -> place.id() != survivor.id()).forEach(entities::remove);
    survivor.rename(name);
    for (String old : oldNames) {
      if (!Labels.key(old).equals(Labels.key(name))) {
        entities.persist(new PlaceAlias(survivor, old));
      }
      if (!old.equals(name)) {
        renamings.fire(new PlaceRenamed(depotId, old, name));
      }
    }
    log.record(action, depotId, name, oldNames, List.of(name));
  }

  private String freeName(long depotId, String typed, List<Place> leaving) {
    String name = Labels.tidy(typed);
    InvalidInputException.throwIfAny(
        NameCheck.problem("scenario.field.place", name).stream().toList());
    if (store.places(depotId).stream()
        .anyMatch(
            other ->
                !leaving.contains(other) && Labels.key(other.name()).equals(Labels.key(name)))) {
      throw new InvalidInputException(Message.of("places.error.taken", name));
    }
    return name;
  }

  /** A place that has gone was merged or deleted by somebody else. */
  private Place current(long depotId, PlaceSummary seen) {
    Place place = entities.find(Place.class, seen.id());
    if (place == null || place.depotId() != depotId) {
      throw new ConflictException();
    }
    place.requireVersion(seen.version());
    return place;
  }
}
