package org.cuadrante.model;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import org.cuadrante.model.text.Hours;

/** A duty as it is driven on one service date. */
public record DatedDuty(LocalDate date, String periodType, Duty duty) implements Serializable {

  public Assignment assignment() {
    return new Assignment(date, periodType, duty.id());
  }

  public Instant startIn(ZoneId zone) {
    return instant(date, duty.start(), zone);
  }

  public Instant endIn(ZoneId zone) {
    return instant(date, duty.end(), zone);
  }

  /**
   * The minutes from its end to the start of a later duty. They are elapsed time, so the night on
   * which clocks go forward is an hour shorter.
   */
  public long restBefore(DatedDuty next, ZoneId zone) {
    return Duration.between(endIn(zone), next.startIn(zone)).toMinutes();
  }

  /** The same, where it is known that the clocks do not change in between. */
  long restByTheClockBefore(DatedDuty next) {
    long days = next.date.toEpochDay() - date.toEpochDay();
    return days * Hours.MINUTES_A_DAY + next.duty.start() - duty.end();
  }

  /** No change of the clocks touches the duties from this one's date until the date returned. */
  LocalDate clocksSteadyUntil(ZoneId zone) {
    ZoneOffsetTransition change =
        zone.getRules().nextTransition(instant(date.minusDays(2), 0, zone));
    return change == null
        ? LocalDate.MAX
        : change
            .getDateTimeBefore()
            .toLocalDate()
            .minusDays(Limits.CLOCK_MINUTES / Hours.MINUTES_A_DAY + 1);
  }

  static Instant instant(LocalDate date, int clockMinutes, ZoneId zone) {
    return date.atStartOfDay().plusMinutes(clockMinutes).atZone(zone).toInstant();
  }
}
