package org.cuadrante.model;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/**
 * Which dates are worked and which are off.
 *
 * @param anchor the date of the cycle's first character; the cycle repeats both ways from it
 * @param cycle one character a date: a shift's letter, or {@link #OFF}
 */
public record Pattern(String id, LocalDate anchor, String cycle) implements Serializable {

  public static final char OFF = '.';

  /** The letter of the shift that is worked on this date, or {@link #OFF}. */
  public char shiftOn(LocalDate date) {
    return cycle.charAt(Math.floorMod(ChronoUnit.DAYS.between(anchor, date), cycle.length()));
  }

  public boolean worksOn(LocalDate date) {
    return shiftOn(date) != OFF;
  }

  /** Periods off over all periods of the cycle, in a depot with this many shifts a day. */
  public RestRatio restRatio(int shifts) {
    int periods = cycle.length() * shifts;
    return new RestRatio(periods - (int) cycle.chars().filter(day -> day != OFF).count(), periods);
  }
}
