package org.cuadrante.formats.roster;

import java.util.EnumMap;
import java.util.Map;
import org.cuadrante.model.DayKind;
import org.cuadrante.model.Line;
import org.cuadrante.model.Roster;

/**
 * What payroll counts for one line over the whole horizon.
 *
 * @param work paid minutes
 * @param duties holidays worked included
 * @param daysOff those that are not holidays
 */
record Totals(
    long work, int duties, int daysOff, int holidaysWorked, int holidaysOff, int holidaysOwed) {

  static Totals of(Roster roster, Line line) {
    Map<DayKind, Integer> days = new EnumMap<>(DayKind.class);
    roster
        .scenario()
        .dates()
        .forEach(date -> days.merge(roster.kindOfDay(line, date), 1, Integer::sum));
    return new Totals(
        line.work(),
        line.duties().size(),
        days.getOrDefault(DayKind.DAY_OFF, 0),
        days.getOrDefault(DayKind.HOLIDAY_WORKED, 0),
        days.getOrDefault(DayKind.HOLIDAY_OFF, 0),
        days.getOrDefault(DayKind.HOLIDAY_OWED, 0));
  }
}
