package org.cuadrante.model.worktime;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DriverDays;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Limits;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;

/** At least so many minutes pass from the end of one duty to the start of the next. */
public record DailyRest(int minutes, ZoneId zone) implements WorkingTimeRule {

  /** No duty ends so late, and no rest is so long, that dates further apart can clash. */
  public static final int REACH_DAYS = 2 * Limits.CLOCK_MINUTES / Hours.MINUTES_A_DAY + 1;

  public static DailyRest of(Scenario scenario) {
    return new DailyRest(scenario.rules().minRestMinutes(), scenario.timeZone());
  }

  @Override
  public List<Breach> breaches(DriverDays days) {
    List<Breach> breaches = new ArrayList<>();
    long[] rests = days.rests(zone);
    for (int index = 1; index < days.duties().size(); index++) {
      DatedDuty before = days.duties().get(index - 1);
      DatedDuty next = days.duties().get(index);
      long rest = rests[index - 1];
      if (rest < minutes && next.date().isAfter(before.date())) {
        breaches.add(
            new Breach(
                new DateRange(before.date(), next.date()),
                Message.of(
                    "fault.rest",
                    Hours.length(rest),
                    next.duty().id(),
                    next.date(),
                    Hours.length(minutes))));
      }
    }
    return breaches;
  }

  @Override
  public int reachDays() {
    return REACH_DAYS;
  }

  /** The earliest that whoever drove this duty may start another. */
  public Instant earliestStartAfter(DatedDuty duty) {
    return duty.endIn(zone).plus(Duration.ofMinutes(minutes));
  }

  /** The latest that whoever is to drive this duty may end an earlier one. */
  public Instant latestEndBefore(DatedDuty duty) {
    return duty.startIn(zone).minus(Duration.ofMinutes(minutes));
  }

  /** Whether a duty can be driven on two days running, when the clocks do not change. */
  public boolean allowsRepeating(Duty duty) {
    return duty.end() - duty.start() + minutes <= Hours.MINUTES_A_DAY;
  }
}
