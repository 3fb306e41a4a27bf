package org.cuadrante.model.worktime;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DriverDays;
import org.cuadrante.model.Limits;
import org.cuadrante.model.text.Message;

/** Nobody works more than so many dates without a day off. */
public record DaysInARow(int most) implements WorkingTimeRule {

  /** Each fault names the first day that is one too many. */
  @Override
  public List<Breach> breaches(DriverDays days) {
    return runsTooLong(days.dates()).stream()
        .map(run -> new Breach(run, fault(new DateRange(run.first(), run.first().plusDays(most)))))
        .toList();
  }

  /** A duty on a day off may join two runs, and its driver is told the length of the whole. */
  @Override
  public Optional<Breach> breachOn(LocalDate date, DriverDays days) {
    return runsTooLong(days.dates()).stream()
        .filter(run -> run.contains(date))
        .map(run -> new Breach(run, fault(run)))
        .findFirst();
  }

  @Override
  public int reachDays() {
    return Math.min(most, Limits.DATES);
  }

  /** The runs among these dates of work that are longer than the rule allows. */
  public List<DateRange> runsTooLong(Collection<LocalDate> worked) {
    List<LocalDate> dates = new ArrayList<>(worked);
    Collections.sort(dates);
    List<DateRange> runs = new ArrayList<>();
    int first = 0;
    for (int last = 0; last < dates.size(); last++) {
      if (last + 1 == dates.size() || dates.get(last).plusDays(1).isBefore(dates.get(last + 1))) {
        DateRange run = new DateRange(dates.get(first), dates.get(last));
        if (run.length() > most) {
          runs.add(run);
        }
        first = last + 1;
      }
    }
    return List.copyOf(runs);
  }

  private Message fault(DateRange run) {
    return Message.of("fault.daysInARow", (int) run.length(), run.last(), most);
  }
}
