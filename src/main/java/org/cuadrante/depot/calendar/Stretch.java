package org.cuadrante.depot.calendar;

import static java.util.Comparator.comparing;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** Consecutive dates, with both ends included. */
public record Stretch(LocalDate first, LocalDate last) implements Serializable {
  public Stretch {
    if (last.isBefore(first)) {
      throw new InvalidInputException(Message.of("calendar.error.backwards", first, last));
    }
  }

  public static Stretch of(LocalDate date) {
    return new Stretch(date, date);
  }

  public static Stretch ofYear(int year) {
    return new Stretch(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
  }

  public boolean contains(LocalDate date) {
    return !date.isBefore(first) && !date.isAfter(last);
  }

  public boolean overlaps(Stretch other) {
    return !other.last.isBefore(first) && !other.first.isAfter(last);
  }

  public long days() {
    return ChronoUnit.DAYS.between(first, last) + 1;
  }

  public Stream<LocalDate> dates() {
    return first.datesUntil(last.plusDays(1));
  }

  /** The same dates a year later. A stretch that ends with February still does in a leap year. */
  Stretch nextYear() {
    LocalDate start = first.plusYears(1);
    LocalDate end = last.plusDays(1).plusYears(1).minusDays(1);
    return new Stretch(start, end.isBefore(start) ? start : end);
  }

  /** What is left of some stretches once this one is cut out of them. */
  List<Stretch> cutFrom(List<Stretch> stretches) {
    List<Stretch> left = new ArrayList<>();
    for (Stretch other : stretches) {
      if (!overlaps(other)) {
        left.add(other);
        continue;
      }
      if (other.first.isBefore(first)) {
        left.add(new Stretch(other.first, first.minusDays(1)));
      }
      if (other.last.isAfter(last)) {
        left.add(new Stretch(last.plusDays(1), other.last));
      }
    }
    return left;
  }

  /** The same dates in order, with stretches that touch or overlap joined into one. */
  static List<Stretch> joined(Collection<Stretch> stretches) {
    Deque<Stretch> joined = new ArrayDeque<>();
    for (Stretch next : stretches.stream().sorted(comparing(Stretch::first)).toList()) {
      Stretch previous = joined.peekLast();
      if (previous == null || next.first.isAfter(previous.last.plusDays(1))) {
        joined.add(next);
      } else if (next.last.isAfter(previous.last)) {
        joined.removeLast();
        joined.add(new Stretch(previous.first, next.last));
      }
    }
    return List.copyOf(joined);
  }

  @Override
  public String toString() {
    return first.equals(last) ? first.toString() : first + " to " + last;
  }
}
