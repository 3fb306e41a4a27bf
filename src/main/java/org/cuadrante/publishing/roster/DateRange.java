package org.cuadrante.publishing.roster;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** Consecutive dates, both ends included. */
public record DateRange(LocalDate first, LocalDate last) implements Serializable {

  public DateRange {
    if (last.isBefore(first)) {
      throw new InvalidInputException(Message.of("version.endBeforeStart", last, first));
    }
  }

  public static DateRange of(LocalDate date) {
    return new DateRange(date, date);
  }

  public static DateRange horizonOf(Scenario scenario) {
    return new DateRange(scenario.dates().first(), scenario.dates().last());
  }

  public boolean contains(LocalDate date) {
    return !date.isBefore(first) && !date.isAfter(last);
  }

  public long length() {
    return ChronoUnit.DAYS.between(first, last) + 1;
  }

  public List<LocalDate> dates() {
    return first.datesUntil(last.plusDays(1)).toList();
  }

  public Optional<DateRange> overlap(DateRange other) {
    LocalDate from = first.isAfter(other.first) ? first : other.first;
    LocalDate to = last.isBefore(other.last) ? last : other.last;
    return to.isBefore(from) ? Optional.empty() : Optional.of(new DateRange(from, to));
  }

  @Override
  public String toString() {
    return first + " to " + last;
  }
}
