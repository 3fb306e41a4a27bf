package org.cuadrante.formats.roster;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.cuadrante.model.Duty;

/**
 * One driver's duties, as their phone's calendar should show them.
 *
 * @param revision grows whenever their roster changes, which tells a calendar to replace its copy
 * @param revisedAt when it last did
 */
public record DriverCalendar(
    long driverId, String depot, int revision, Instant revisedAt, List<Entry> entries) {

  /** A duty, with the time zone of the version that it comes from. */
  public record Entry(LocalDate date, Duty duty, ZoneId timeZone) {

    Instant instant(int clockMinutes) {
      return date.atStartOfDay().plusMinutes(clockMinutes).atZone(timeZone).toInstant();
    }
  }

  public DriverCalendar {
    entries = List.copyOf(entries);
  }
}
