package org.cuadrante.publishing.driver;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.Duty;
import org.cuadrante.publishing.roster.RosterDay;

/** One driver's days as they look at one instant: what comes next, and what is behind them. */
final class Agenda {

  private final List<RosterDay> days;
  private final Instant now;

  Agenda(List<RosterDay> days, Instant now) {
    this.days = days;
    this.now = now;
  }

  /** This agenda if it has a duty to come. Only otherwise are the later days read, and added. */
  Agenda reachingNextDuty(Supplier<List<RosterDay>> later) {
    return next().isPresent()
        ? this
        : new Agenda(Stream.concat(days.stream(), later.get().stream()).toList(), now);
  }

  /** The duty that is being driven, which may be yesterday's; otherwise the first one to come. */
  Optional<NextDuty> next() {
    return days.stream()
        .filter(day -> day.duty() != null && !over(day))
        .findFirst()
        .map(
            day -> {
              Duty duty = requireNonNull(day.duty()).duty();
              return new NextDuty(day.date(), duty, !instant(day, duty.start()).isAfter(now));
            });
  }

  /** The first few dates from today on which they neither drive nor are away. */
  List<LocalDate> daysOff(LocalDate today, int count) {
    return days.stream()
        .filter(day -> day.duty() == null && !day.absent() && !day.date().isBefore(today))
        .map(RosterDay::date)
        .limit(count)
        .toList();
  }

  /** A duty counts as worked once it has ended. */
  HoursSoFar hours(DateRange plan) {
    long worked = 0;
    long planned = 0;
    for (RosterDay day : days) {
      DatedDuty driven = day.duty();
      if (driven != null && plan.contains(day.date())) {
        planned += driven.duty().work();
        worked += over(day) ? driven.duty().work() : 0;
      }
    }
    return new HoursSoFar(plan, worked, planned);
  }

  private boolean over(RosterDay day) {
    return !instant(day, requireNonNull(day.duty()).duty().end()).isAfter(now);
  }

  private static Instant instant(RosterDay day, int clockMinutes) {
    return day.date().atStartOfDay().plusMinutes(clockMinutes).atZone(day.zone()).toInstant();
  }
}
