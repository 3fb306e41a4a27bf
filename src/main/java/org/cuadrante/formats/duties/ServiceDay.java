package org.cuadrante.formats.duties;

import java.io.Serializable;
import org.cuadrante.model.text.Hours;

/**
 * The day as a depot counts it, which begins in the small hours: a night duty belongs to the
 * evening before.
 *
 * @param begins minutes after midnight
 */
public record ServiceDay(int begins) implements Serializable {
  public static final ServiceDay USUAL = new ServiceDay(3 * 60);

  /**
   * Where a start falls on the service date: 00:57 is 24:57, unless it is written {@code 00:57+0}.
   */
  public int start(int clock, String written) {
    return clock < begins && !Times.namesItsDay(written) ? clock + Hours.MINUTES_A_DAY : clock;
  }

  /**
   * The first time after the start that the clock shows this end. An end past 24:00 stays as it is.
   */
  public int end(int start, int clock) {
    if (clock >= Hours.MINUTES_A_DAY) {
      return clock;
    }
    return start + Math.floorMod(clock - start, Hours.MINUTES_A_DAY);
  }

  /** A start as text that {@link #start} puts back where it was. */
  public String write(int start) {
    return Hours.clock(start) + (start < begins ? "+0" : "");
  }
}
