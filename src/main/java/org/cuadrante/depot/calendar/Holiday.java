package org.cuadrante.depot.calendar;

import java.io.Serializable;
import java.time.LocalDate;

/**
 * A public or local holiday. One that was loaded remembers the date that its source gave, and is
 * kept when removed, so that loading again undoes nothing that the manager did.
 *
 * @param date when the depot observes it
 * @param sourceDate when its source says that it is
 */
public record Holiday(
    String name, LocalDate date, Source source, LocalDate sourceDate, boolean removed)
    implements Serializable {

  /** Where a holiday came from. */
  public enum Source {
    PUBLIC,
    FILE,
    LOCAL
  }

  public static Holiday of(String name, LocalDate date, Source source) {
    return new Holiday(name, date, source, date, false);
  }

  public boolean isMoved() {
    return !date.equals(sourceDate);
  }

  boolean isUntouched() {
    return !removed && !isMoved();
  }

  Holiday movedTo(LocalDate other) {
    return new Holiday(name, other, source, source == Source.LOCAL ? other : sourceDate, false);
  }

  Holiday asRemoved() {
    return new Holiday(name, date, source, sourceDate, true);
  }

  @Override
  public String toString() {
    return "Holiday " + date + ": " + name + (removed ? " (removed)" : "");
  }
}
