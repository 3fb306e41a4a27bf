package org.cuadrante.publishing.store;

import java.time.LocalDate;
import java.util.List;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DayKind;
import org.cuadrante.model.Line;
import org.cuadrante.model.Roster;
import org.jspecify.annotations.Nullable;

/** One date of a line, as it was published. */
public record LineDay(LocalDate date, DayKind kind, @Nullable DatedDuty duty) {

  /** Every date of the horizon for one line. */
  public static List<LineDay> of(Roster roster, int lineNumber) {
    Line line = roster.line(lineNumber);
    return roster.scenario().dates().stream()
        .map(date -> new LineDay(date, roster.kindOfDay(line, date), line.on(date).orElse(null)))
        .toList();
  }
}
