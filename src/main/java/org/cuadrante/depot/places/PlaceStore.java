package org.cuadrante.depot.places;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cuadrante.depot.DepotCopied;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.Place;
import org.cuadrante.formats.text.Labels;

/** Loads a depot's places with their aliases. Its callers have checked who is asking. */
@ApplicationScoped
public class PlaceStore {
  @PersistenceContext private EntityManager entities;
  @Inject private DepotStore store;

  /** In alphabetical order. */
  public List<PlaceSummary> summaries(long depotId) {
    Map<Long, Long> duties =
        entities
            .createQuery(
                "select d.place.id, count(d) from StoredDuty d where d.place.depotId = :depot group by d.place.id",
                Object[].class)
            .setParameter("depot", depotId)
            .getResultList()
            .stream()
            .collect(toMap(row -> (Long) row[0], row -> (Long) row[1]));
    Map<Long, List<String>> labels =
        aliases(depotId).stream()
            .collect(
                groupingBy(
                    alias -> alias.place().id(), mapping(PlaceAlias::label, Collectors.toList())));
    return store.places(depotId).stream()
        .map(
            place ->
                new PlaceSummary(
                    place.id(),
                    place.version(),
                    place.name(),
                    duties.getOrDefault(place.id(), 0L),
                    labels.getOrDefault(place.id(), List.of())))
        .sorted(comparing(place -> Labels.key(place.name())))
        .toList();
  }

  /** Finds the place that a label stands for, storing it if it is new. Good for one transaction. */
  public Function<String, Place> finder(long depotId) {
    PlaceNames names = new PlaceNames(summaries(depotId));
    Map<String, Place> places = new HashMap<>();
    store.places(depotId).forEach(place -> places.put(place.name(), place));
    return label ->
        places.computeIfAbsent(
            names.resolve(label),
            name -> {
              Place place = new Place(depotId, name);
              entities.persist(place);
              return place;
            });
  }

  List<PlaceAlias> aliases(long depotId) {
    return entities
        .createQuery(
            "select a from PlaceAlias a join fetch a.place p where p.depotId = :depot order by a.id",
            PlaceAlias.class)
        .setParameter("depot", depotId)
        .getResultList();
  }

  void copyAliases(@Observes DepotCopied copy) {
    Function<String, Place> places = finder(copy.to());
    aliases(copy.from())
        .forEach(
            alias ->
                entities.persist(
                    new PlaceAlias(places.apply(alias.place().name()), alias.label())));
  }
}
