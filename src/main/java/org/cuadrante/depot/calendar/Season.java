package org.cuadrante.depot.calendar;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.cuadrante.model.DateRange;

/**
 * A part of the year with a timetable of its own, such as "Summer" or "School holidays".
 *
 * @param stretches when it applies. The one season that has none applies wherever no other does.
 * @param week its weekly template
 */
public record Season(String name, List<DateRange> stretches, Map<DayOfWeek, DayTypes> week)
    implements Serializable {
  public Season {
    stretches = DateRange.joined(stretches);
    Map<DayOfWeek, DayTypes> days = new TreeMap<>(week);
    days.values().removeIf(DayTypes::isEmpty);
    week = Collections.unmodifiableMap(days);
  }

  public boolean isRestOfYear() {
    return stretches.isEmpty();
  }

  public DayTypes on(DayOfWeek day) {
    return week.getOrDefault(day, DayTypes.NONE);
  }

  Season during(List<DateRange> other) {
    return new Season(name, other, week);
  }

  /** How long its stretch around this date is; nothing if it does not apply then. */
  OptionalLong lengthAround(LocalDate date) {
    return isRestOfYear()
        ? OptionalLong.of(Long.MAX_VALUE)
        : stretches.stream()
            .filter(stretch -> stretch.contains(date))
            .mapToLong(DateRange::length)
            .findFirst();
  }

  @Override
  public String toString() {
    return "Season "
        + name
        + " "
        + (isRestOfYear() ? "[rest of the year]" : stretches)
        + ": "
        + Arrays.stream(DayOfWeek.values()).map(day -> on(day).toString()).collect(joining(", "));
  }
}
