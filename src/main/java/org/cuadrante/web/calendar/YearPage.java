package org.cuadrante.web.calendar;

import static java.util.stream.Collectors.toSet;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cuadrante.depot.calendar.DayTypes;
import org.cuadrante.depot.calendar.PartOfWeek;
import org.cuadrante.depot.calendar.ServiceCalendar;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.web.support.Language;
import org.jspecify.annotations.Nullable;

/** Shows the coloured year, and changes the dates that are picked in it. */
@Named
@ViewScoped
public class YearPage implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String FIRST_DATE = "change:first";

  @Inject private CalendarSession session;
  @Inject private Language language;
  private final StretchInput dates = new StretchInput();
  private @Nullable PartOfWeek only;
  private DayInput types;
  private transient @Nullable YearView year;

  @PostConstruct
  void open() {
    types = new DayInput(session.depot(), DayTypes.NONE);
  }

  public YearView getYear() {
    if (year == null) {
      year = new YearView(session.depot(), language.getLocale());
    }
    return year;
  }

  public void apply() {
    Set<DayOfWeek> days =
        Arrays.stream(DayOfWeek.values())
            .filter(day -> only == null || PartOfWeek.of(day) == only)
            .collect(toSet());
    change(
        calendar -> {
          DateRange picked = dates.toStretch();
          if (types.toDayTypes().isEmpty()) {
            throw new InvalidInputException(Message.of("calendar.error.noTypeChosen"));
          }
          if (calendar.dates().stream()
              .noneMatch(date -> picked.contains(date) && days.contains(date.getDayOfWeek()))) {
            throw new InvalidInputException(Message.of("calendar.error.nothingPicked"));
          }
          return calendar.overriding(picked, days, types.toDayTypes());
        });
  }

  public void leaveOut() {
    change(calendar -> calendar.excluding(dates.toStretch()));
  }

  public void reset() {
    change(calendar -> calendar.resetting(dates.toStretch()));
  }

  private void change(UnaryOperator<ServiceCalendar> change) {
    if (session.change(FIRST_DATE, change)) {
      year = null;
    }
  }

  public StretchInput getDates() {
    return dates;
  }

  public DayInput getTypes() {
    return types;
  }

  public @Nullable PartOfWeek getOnly() {
    return only;
  }

  public void setOnly(@Nullable PartOfWeek only) {
    this.only = only;
  }
}
