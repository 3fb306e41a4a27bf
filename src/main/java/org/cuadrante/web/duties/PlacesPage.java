package org.cuadrante.web.duties;

import static java.util.Comparator.comparingLong;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuadrante.depot.places.LikelyMerge;
import org.cuadrante.depot.places.PlaceSummary;
import org.cuadrante.depot.places.Places;
import org.cuadrante.model.text.Message;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Feedback;
import org.jspecify.annotations.Nullable;

/** Lists a depot's sign-on places, and merges, renames and deletes them. */
@Named
@ViewScoped
public class PlacesPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private CurrentDepot depot;
  @Inject private Places service;
  @Inject private Feedback feedback;

  private final HashMap<Long, Boolean> ticked = new HashMap<>();
  private List<PlaceSummary> places;
  private List<LikelyMerge> likely;
  private List<PlaceSummary> chosen = List.of();
  private String name = "";

  @PostConstruct
  void load() {
    places = service.of(depot.getId());
    likely = LikelyMerge.among(places);
  }

  public void accept(LikelyMerge merge) {
    finish(
        null,
        () -> service.merge(depot.getId(), merge.places(), merge.name()),
        Message.of("places.merged", merge.places().size(), merge.name()));
  }

  public void acceptAll() {
    finish(
        null,
        () -> service.mergeAll(depot.getId(), likely),
        Message.of("places.mergedAll", likely.stream().map(LikelyMerge::name).toList()));
  }

  /** Proposes the name of the busiest. */
  public void openMerge() {
    chosen = places.stream().filter(place -> ticked.getOrDefault(place.id(), false)).toList();
    if (chosen.size() < 2) {
      feedback.problems(null, List.of(Message.of("places.error.twoToMerge")));
    } else {
      name = Collections.max(chosen, comparingLong(PlaceSummary::duties)).name();
    }
  }

  public void openRename(PlaceSummary place) {
    chosen = List.of(place);
    name = place.name();
  }

  public void save() {
    if (chosen.size() == 1) {
      finish(
          "place:name",
          () -> service.rename(depot.getId(), chosen.get(0), name),
          Message.of("places.renamed", name));
    } else {
      finish(
          "place:name",
          () -> service.merge(depot.getId(), chosen, name),
          Message.of("places.merged", chosen.size(), name));
    }
  }

  public void forget(PlaceSummary place, String alias) {
    finish(
        null,
        () -> service.forgetAlias(depot.getId(), place, alias),
        Message.of("places.forgotten", alias));
  }

  public void delete(PlaceSummary place) {
    finish(
        null,
        () -> service.delete(depot.getId(), place),
        Message.of("places.deleted", place.name()));
  }

  private void finish(@Nullable String field, Runnable change, Message done) {
    if (feedback.attempt(field, change)) {
      feedback.done(done);
      Address.goTo("depot/places.xhtml?depot=%s", depot.getId());
    }
  }

  public List<PlaceSummary> getPlaces() {
    return places;
  }

  public List<LikelyMerge> getLikely() {
    return likely;
  }

  public Map<Long, Boolean> getTicked() {
    return ticked;
  }

  public List<String> getChosenNames() {
    return chosen.stream().map(PlaceSummary::name).toList();
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }
}
