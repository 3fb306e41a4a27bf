package org.cuadrante.model;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row of a roster: what one driver does on every date.
 *
 * @param number from 1, regulars first
 * @param taskList what a regular follows; none for a relief driver
 * @param duties in date order, at most one a date
 */
public record Line(int number, @Nullable TaskList taskList, List<DatedDuty> duties) {

  public Line {
    duties = List.copyOf(duties);
  }

  public boolean regular() {
    return taskList != null;
  }

  public Optional<DatedDuty> on(LocalDate date) {
    int index = Collections.binarySearch(dates(), date);
    return index < 0 ? Optional.empty() : Optional.of(duties.get(index));
  }

  /** Paid minutes over the whole horizon. */
  public long work() {
    return duties.stream().mapToLong(driven -> driven.duty().work()).sum();
  }

  private List<LocalDate> dates() {
    return new AbstractList<>() {
      @Override
      public LocalDate get(int index) {
        return duties.get(index).date();
      }

      @Override
      public int size() {
        return duties.size();
      }
    };
  }
}
