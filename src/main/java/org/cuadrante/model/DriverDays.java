package org.cuadrante.model;

import static java.util.Comparator.comparing;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The duties that one driver drives, each on its date. The rules of working time judge this, and it
 * is the only place where a driver's hours are added up, whether for a line of a plan or for the
 * roster as it stands after amendments.
 *
 * @param duties in date order
 */
public record DriverDays(List<DatedDuty> duties) implements Serializable {

  public DriverDays {
    duties =
        inDateOrder(duties)
            ? List.copyOf(duties)
            : duties.stream().sorted(comparing(DatedDuty::date)).toList();
  }

  /** The duties among some days, where a null stands for a day without one. */
  public static DriverDays of(Stream<@Nullable DatedDuty> days) {
    return new DriverDays(days.filter(Objects::nonNull).toList());
  }

  /** Paid minutes. */
  public long work() {
    long work = 0;
    for (DatedDuty driven : duties) {
      work += driven.duty().work();
    }
    return work;
  }

  public Optional<DatedDuty> on(LocalDate date) {
    return on(duties, date);
  }

  public DriverDays within(DateRange dates) {
    return new DriverDays(
        duties.subList(
            firstFrom(duties, dates.first()), firstFrom(duties, dates.last().plusDays(1))));
  }

  /** How many duties lie on these dates. */
  public int countWithin(DateRange dates) {
    return firstFrom(duties, dates.last().plusDays(1)) - firstFrom(duties, dates.first());
  }

  public DriverDays without(DateRange dates) {
    return new DriverDays(
        duties.stream().filter(driven -> !dates.contains(driven.date())).toList());
  }

  /** Only the duties of some dates, such as the Sundays. */
  public DriverDays onDates(Predicate<LocalDate> chosen) {
    return new DriverDays(duties.stream().filter(driven -> chosen.test(driven.date())).toList());
  }

  /** Paid minutes at night. */
  public long workAt(Night night) {
    return duties.stream().mapToLong(driven -> night.minutesOf(driven.duty())).sum();
  }

  /** These days with another duty on a date, or with none, in place of whatever it had. */
  public DriverDays with(LocalDate date, Optional<DatedDuty> duty) {
    List<DatedDuty> changed = new ArrayList<>(duties.size() + 1);
    changed.addAll(duties.subList(0, firstFrom(duties, date)));
    duty.ifPresent(changed::add);
    changed.addAll(duties.subList(firstFrom(duties, date.plusDays(1)), duties.size()));
    return new DriverDays(changed);
  }

  public DriverDays in(YearMonth month) {
    return within(new DateRange(month.atDay(1), month.atEndOfMonth()));
  }

  /** For each duty, the paid minutes of the so many dates that end with its own. */
  public long[] workInTheLast(int days) {
    long[] totals = new long[duties.size()];
    long total = 0;
    int first = 0;
    for (int last = 0; last < totals.length; last++) {
      total += duties.get(last).duty().work();
      LocalDate earliest = duties.get(last).date().minusDays(days - 1L);
      while (duties.get(first).date().isBefore(earliest)) {
        total -= duties.get(first++).duty().work();
      }
      totals[last] = total;
    }
    return totals;
  }

  /** The most paid minutes in any seven consecutive dates. */
  public long longestWeek() {
    return LongStream.of(workInTheLast(7)).max().orElse(0);
  }

  /** The fewest minutes from the end of a duty to the start of the next, if there are two. */
  public OptionalLong shortestRest(ZoneId zone) {
    return LongStream.of(rests(zone)).min();
  }

  /**
   * For each duty but the last, the minutes from its end to the start of the next. Asking the time
   * zone is slow, so it is asked only around the nights on which its clocks change.
   */
  public long[] rests(ZoneId zone) {
    long[] rests = new long[Math.max(0, duties.size() - 1)];
    LocalDate steadyUntil = LocalDate.MIN;
    for (int index = 0; index < rests.length; index++) {
      DatedDuty before = duties.get(index);
      DatedDuty next = duties.get(index + 1);
      if (next.date().isBefore(steadyUntil)) {
        rests[index] = before.restByTheClockBefore(next);
      } else {
        rests[index] = before.restBefore(next, zone);
        steadyUntil = next.clocksSteadyUntil(zone);
      }
    }
    return rests;
  }

  /** Where the duties sign on, each place once, in the order in which they first occur. */
  public List<String> places() {
    return duties.stream().map(driven -> driven.duty().place()).distinct().toList();
  }

  /** The dates that have a duty, in order. */
  public List<LocalDate> dates() {
    List<LocalDate> dates = new ArrayList<>(duties.size());
    for (DatedDuty driven : duties) {
      if (dates.isEmpty() || !dates.get(dates.size() - 1).isEqual(driven.date())) {
        dates.add(driven.date());
      }
    }
    return Collections.unmodifiableList(dates);
  }

  static Optional<DatedDuty> on(List<DatedDuty> inDateOrder, LocalDate date) {
    int index = firstFrom(inDateOrder, date);
    return index < inDateOrder.size() && inDateOrder.get(index).date().equals(date)
        ? Optional.of(inDateOrder.get(index))
        : Optional.empty();
  }

  /** The search for cover makes thousands of these from days that are in order already. */
  private static boolean inDateOrder(List<DatedDuty> duties) {
    for (int next = 1; next < duties.size(); next++) {
      if (duties.get(next).date().isBefore(duties.get(next - 1).date())) {
        return false;
      }
    }
    return true;
  }

  private static int firstFrom(List<DatedDuty> inDateOrder, LocalDate date) {
    int low = 0;
    int high = inDateOrder.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (inDateOrder.get(middle).date().isBefore(date)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
