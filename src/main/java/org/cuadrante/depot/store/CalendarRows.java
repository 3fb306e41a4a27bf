package org.cuadrante.depot.store;

import jakarta.persistence.Embeddable;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.cuadrante.depot.calendar.Holiday;
import org.cuadrante.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The rows in which a calendar is stored. They point at period types by id, so that renaming a type
 * changes no calendar; a row that points at none stands for "no service".
 */
final class CalendarRows {
  private CalendarRows() {}

  @Embeddable
  record Gap(@NotNull LocalDate firstDate, @NotNull LocalDate lastDate) {}

  @Embeddable
  record SeasonStretch(int season, @NotNull LocalDate firstDate, @NotNull LocalDate lastDate) {}

  @Embeddable
  record SeasonDay(int season, int dayOfWeek, char shift, @Nullable Long periodTypeId) {}

  @Embeddable
  record HolidayService(@NotNull String partOfWeek, char shift, @Nullable Long periodTypeId) {}

  @Embeddable
  record DateOverride(@NotNull LocalDate serviceDate, char shift, @Nullable Long periodTypeId) {}

  @Embeddable
  record HolidayDate(
      @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
      @NotNull LocalDate observedDate,
      @NotNull String source,
      @NotNull LocalDate sourceDate,
      boolean removed) {
    static HolidayDate of(Holiday holiday) {
      return new HolidayDate(
          holiday.name(),
          holiday.date(),
          holiday.source().name(),
          holiday.sourceDate(),
          holiday.removed());
    }

    Holiday toHoliday() {
      return new Holiday(name, observedDate, Holiday.Source.valueOf(source), sourceDate, removed);
    }
  }
}
