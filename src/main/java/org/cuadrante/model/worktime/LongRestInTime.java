package org.cuadrante.model.worktime;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DriverDays;
import org.cuadrante.model.Limits;
import org.cuadrante.model.LongRest;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;

/**
 * A driver has a {@link LongRest} in time. Cut the duties at each rest that is long enough: no
 * piece may span more dates than the rule allows, its first and its last included.
 */
public record LongRestInTime(LongRest rest, ZoneId zone) implements WorkingTimeRule {

  @Override
  public List<Breach> breaches(DriverDays days) {
    List<DatedDuty> duties = days.duties();
    List<Breach> breaches = new ArrayList<>();
    long[] rests = days.rests(zone);
    int first = 0;
    for (int last = 0; last < duties.size(); last++) {
      if (last + 1 == duties.size() || rests[last] >= rest.minutes()) {
        DateRange piece = new DateRange(duties.get(first).date(), duties.get(last).date());
        if (piece.length() > rest.afterDays()) {
          breaches.add(new Breach(piece, fault(piece)));
        }
        first = last + 1;
      }
    }
    return breaches;
  }

  /** The duty that makes a piece too long may come after a rest that is only just too short. */
  @Override
  public int reachDays() {
    return rest.afterDays() + (rest.minutes() + Limits.CLOCK_MINUTES) / Hours.MINUTES_A_DAY + 1;
  }

  private Message fault(DateRange piece) {
    return Message.of(
        "fault.longRest",
        Hours.length(rest.minutes()),
        piece.first(),
        piece.last(),
        rest.afterDays());
  }
}
