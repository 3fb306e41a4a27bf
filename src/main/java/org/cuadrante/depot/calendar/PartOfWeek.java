package org.cuadrante.depot.calendar;

import java.time.DayOfWeek;

/** The three cases for which a depot decides what runs on a holiday. */
public enum PartOfWeek {
  WEEKDAY,
  SATURDAY,
  SUNDAY;

  public static PartOfWeek of(DayOfWeek day) {
    return switch (day) {
      case SATURDAY -> SATURDAY;
      case SUNDAY -> SUNDAY;
      default -> WEEKDAY;
    };
  }
}
