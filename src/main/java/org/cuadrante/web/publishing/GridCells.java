package org.cuadrante.web.publishing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.text.Hours;
import org.cuadrante.publishing.inforce.DriverGrid;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.publishing.roster.RosterDay;
import org.cuadrante.web.roster.DutyLabels;
import org.cuadrante.web.roster.GridCell;
import org.cuadrante.web.support.Words;
import org.jspecify.annotations.Nullable;

/** Puts drivers' days in the roster in force into the cells of a grid. */
@ApplicationScoped
public class GridCells {

  /**
   * One driver on one date.
   *
   * @param duty what they drive, if anything
   * @param off whether it is a day off, which could be swapped for a duty
   */
  public record Cell(
      LocalDate date,
      GridCell shown,
      DutyLabels.Label label,
      String end,
      boolean amended,
      @Nullable DatedDuty duty,
      boolean off) {}

  /** One driver's days, with their work in minutes. */
  public record Row(NamedDriver driver, List<Cell> cells, long work) {}

  @Inject private Words words;
  @Inject private RosterWords rosterWords;

  public Row of(DriverGrid.Row row, List<LocalDate> dates, DutyLabels labels) {
    return new Row(
        row.driver(),
        dates.stream()
            .map(
                date ->
                    row.on(date)
                        .map(day -> cell(day, labels))
                        .orElseGet(
                            () ->
                                new Cell(
                                    date,
                                    GridCell.empty("outside"),
                                    labels.of(""),
                                    "",
                                    false,
                                    null,
                                    false)))
            .toList(),
        row.work());
  }

  /** What a driver has on the one date of a row. */
  public String inWords(DriverGrid.Row row) {
    return row.days().stream()
        .flatMap(day -> Stream.ofNullable(day.duty()))
        .findFirst()
        .map(driven -> driven.duty().id() + " " + rosterWords.times(driven.duty()))
        .orElseGet(() -> words.of("amend.noDuty"));
  }

  private Cell cell(RosterDay day, DutyLabels labels) {
    DatedDuty driven = day.duty();
    if (driven != null) {
      return new Cell(
          day.date(),
          GridCell.of(driven.duty()),
          labels.of(driven.duty().id()),
          Hours.clock(driven.duty().end()),
          day.amended(),
          driven,
          false);
    }
    String style = day.absent() ? "away" : "leave";
    GridCell shown =
        day.off()
            ? GridCell.empty("off")
            : new GridCell(style, words.of("amend.month." + style), "", "");
    return new Cell(day.date(), shown, labels.of(shown.duty()), "", day.amended(), null, day.off());
  }
}
