package org.cuadrante.web.publishing;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cuadrante.publishing.amend.AbsenceSummary;
import org.cuadrante.publishing.amend.Amendments;
import org.cuadrante.publishing.amend.DayBoard;
import org.cuadrante.publishing.amend.DaySheets;
import org.cuadrante.publishing.cover.Candidate;
import org.cuadrante.publishing.inforce.DaySheet;
import org.cuadrante.web.support.CurrentDepot;
import org.jspecify.annotations.Nullable;

/**
 * The controller's board for a day. With no date in the address it is today's, or that of the
 * nearest rostered date.
 */
@Named
@RequestScoped
public class DaySheetPage {

  private static final int FREE_SHOWN = 60;

  @Inject private DaySheets sheets;
  @Inject private Amendments amendments;
  @Inject private CurrentDepot depot;

  private LocalDate today;
  private LocalDate date;
  private @Nullable LocalDate nearest;
  private @Nullable DayBoard board;
  private List<AbsenceSummary> absences;
  private List<DaySheet.Row> open = List.of();
  private List<DaySheet.Row> changed = List.of();
  private List<DaySheet.Row> driven = List.of();

  @PostConstruct
  void load() {
    long depotId = depot.getId();
    today = sheets.today(depotId);
    Optional<LocalDate> asked = Dates.inAddress("date");
    nearest = sheets.nearestRosteredDate(depotId, asked.orElse(today)).orElse(null);
    date = asked.orElse(nearest == null ? today : nearest);
    board = sheets.board(depotId, date).orElse(null);
    // A driver who was due back this morning and rings again has the absence that ended yesterday.
    absences = amendments.absences(depotId, date.minusDays(1));
    if (board != null) {
      open = board.sheet().withoutDriver();
      changed = board.sheet().changed();
      driven = board.sheet().driven();
    }
  }

  /** None while no version is in force on any date. */
  public @Nullable LocalDate getNearest() {
    return nearest;
  }

  /** Those that last until the day before the sheet's date, or later. */
  public List<AbsenceSummary> getAbsences() {
    return absences;
  }

  public long getAbsent() {
    return absences.stream().filter(absence -> absence.dates().contains(date)).count();
  }

  /** The best choices, with those who may take an open duty first. */
  public List<Candidate> getFree() {
    return requireNonNull(board).free().stream()
        .sorted(comparing((Candidate free) -> free.possible().isEmpty()))
        .limit(FREE_SHOWN)
        .toList();
  }

  public List<DaySheet.Row> getOpen() {
    return open;
  }

  public List<DaySheet.Row> getChanged() {
    return changed;
  }

  public List<DaySheet.Row> getDriven() {
    return driven;
  }

  public LocalDate getToday() {
    return today;
  }

  public LocalDate getDate() {
    return date;
  }

  public @Nullable DayBoard getBoard() {
    return board;
  }
}
