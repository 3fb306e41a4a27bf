package org.cuadrante.web.support;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.cuadrante.depot.DepotSummary;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.RotaBooks;
import org.cuadrante.publishing.Publications;
import org.jspecify.annotations.Nullable;

/** What the frame around every page shows: the depot switcher and the steps of the work. */
@Named
@RequestScoped
public class Frame {

  /** One step of the work, and its first page. */
  public record Section(String name, String path) {}

  private static final List<Section> SECTIONS =
      List.of(
          new Section("home", "/depot/home.xhtml"),
          new Section("duties", "/depot/duties.xhtml"),
          new Section("calendar", "/depot/calendar.xhtml"),
          new Section("patterns", "/depot/patterns.xhtml"),
          new Section("rota", "/depot/rota.xhtml"),
          new Section("rules", "/depot/rules.xhtml"),
          new Section("plan", "/plan/runs.xhtml"),
          new Section("drivers", "/staff/drivers.xhtml"),
          new Section("publish", "/publishing/publish.xhtml"),
          new Section("history", "/publishing/history.xhtml"),
          new Section("today", "/publishing/today.xhtml"));

  @Inject private Depots depots;
  @Inject private RotaBooks rotaBooks;
  @Inject private Publications publications;
  @Inject private CurrentDepot current;

  private @Nullable List<Section> sections;
  private @Nullable List<DepotSummary> others;

  /** A rota takes the place of patterns, and there is no day sheet until a roster is published. */
  public List<Section> getSections() {
    if (sections == null) {
      String unused = rotaBooks.of(current.getId()).value().rotates() ? "patterns" : "rota";
      boolean published = publications.anyIn(current.getId());
      sections =
          SECTIONS.stream()
              .filter(section -> !section.name().equals(unused))
              .filter(section -> published || !section.name().equals("today"))
              .toList();
    }
    return sections;
  }

  public List<DepotSummary> getOtherDepots() {
    if (others == null) {
      others =
          depots.list().stream()
              .filter(depot -> !depot.archived() && depot.id() != current.getId())
              .toList();
    }
    return others;
  }
}
