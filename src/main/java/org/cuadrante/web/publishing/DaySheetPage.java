package org.cuadrante.web.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.publishing.amend.AbsenceSummary;
import org.cuadrante.publishing.amend.Amendments;
import org.cuadrante.publishing.amend.DaySheet;
import org.cuadrante.publishing.amend.DaySheets;
import org.cuadrante.web.support.CurrentDepot;
import org.jspecify.annotations.Nullable;

/**
 * The day sheet. With no date in the address it is today's, or that of the nearest rostered date.
 */
@Named
@RequestScoped
public class DaySheetPage {

  private static final int WEEKS_AHEAD = 4;

  @Inject private DaySheets sheets;
  @Inject private Amendments amendments;
  @Inject private CurrentDepot depot;

  private LocalDate today;
  private LocalDate date;
  private @Nullable LocalDate nearest;
  private @Nullable DaySheet sheet;
  private List<AbsenceSummary> absences;
  private List<DatedDuty> openAhead;

  @PostConstruct
  void open() {
    long depotId = depot.getId();
    today = sheets.today(depotId);
    Optional<LocalDate> asked = Dates.inAddress("date");
    nearest = sheets.nearestRosteredDate(depotId, asked.orElse(today)).orElse(null);
    date = asked.orElse(nearest == null ? today : nearest);
    sheet = sheets.on(depotId, date).orElse(null);
    absences = amendments.absences(depotId, date);
    openAhead =
        sheets.leftOpen(depotId, new DateRange(date.plusDays(1), date.plusWeeks(WEEKS_AHEAD)));
  }

  public LocalDate getToday() {
    return today;
  }

  public LocalDate getDate() {
    return date;
  }

  /** None while no version is in force on any date. */
  public @Nullable LocalDate getNearest() {
    return nearest;
  }

  public @Nullable DaySheet getSheet() {
    return sheet;
  }

  /** Those that last until the sheet's date or later. */
  public List<AbsenceSummary> getAbsences() {
    return absences;
  }

  public long getAbsent() {
    return absences.stream().filter(absence -> absence.dates().contains(date)).count();
  }

  public long getAmended() {
    return requireNonNull(sheet).rows().stream().filter(DaySheet.Row::amended).count();
  }

  public List<DatedDuty> getOpenAhead() {
    return openAhead;
  }

  public String reassignAddress(DatedDuty driven) {
    return "reassign.xhtml?depot=%d&date=%s&type=%s&duty=%s"
        .formatted(
            depot.getId(),
            driven.date(),
            URLEncoder.encode(driven.periodType(), UTF_8),
            URLEncoder.encode(driven.duty().id(), UTF_8));
  }
}
