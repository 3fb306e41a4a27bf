package org.cuadrante.web.publishing;

import static java.util.Comparator.comparing;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.publishing.PublicationSummary;
import org.cuadrante.publishing.Publications;
import org.cuadrante.web.support.CurrentDepot;

/** A depot's versions, and which of them is in force when. */
@Named
@RequestScoped
public class HistoryPage {

  /** One piece of the bar that shows the versions in force. */
  public record Piece(DateRange dates, PublicationSummary version) {}

  @Inject private Publications publications;
  @Inject private CurrentDepot depot;

  private List<PublicationSummary> versions;

  @PostConstruct
  void open() {
    versions = publications.list(depot.getId());
  }

  /** Newest first. */
  public List<PublicationSummary> getVersions() {
    return versions;
  }

  public List<Piece> getPieces() {
    return versions.stream()
        .flatMap(version -> version.inForce().stream().map(dates -> new Piece(dates, version)))
        .sorted(comparing(piece -> piece.dates().first()))
        .toList();
  }

  /** The depot's version of this number. */
  public PublicationSummary numbered(int number) {
    return versions.stream()
        .filter(version -> version.number() == number)
        .findFirst()
        .orElseThrow(NotFoundException::new);
  }
}
