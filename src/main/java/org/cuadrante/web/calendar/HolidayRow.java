package org.cuadrante.web.calendar;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.cuadrante.depot.calendar.DayTypes;
import org.cuadrante.depot.calendar.Holiday;
import org.cuadrante.depot.calendar.ServiceCalendar;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/** A holiday in the list, with what runs on it and the date that it may be moved to. */
public final class HolidayRow implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Holiday holiday;
  private final Message service;
  private @Nullable LocalDate date;

  HolidayRow(Holiday holiday, ServiceCalendar calendar) {
    this.holiday = holiday;
    date = holiday.date();
    List<Object> types =
        calendar.typesOn(holiday.date()).byShift().values().stream()
            .<Object>map(
                type -> type.equals(DayTypes.NO_SERVICE) ? Message.of("calendar.noService") : type)
            .toList();
    service =
        calendar.plans(holiday.date())
            ? Message.of("holidays.types", types)
            : Message.of("calendar.leftOut");
  }

  public Holiday getHoliday() {
    return holiday;
  }

  public Message getService() {
    return service;
  }

  public @Nullable LocalDate getDate() {
    return date;
  }

  public void setDate(@Nullable LocalDate date) {
    this.date = date;
  }
}
