package org.cuadrante.api;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.cuadrante.depot.Versioned;
import org.cuadrante.depot.calendar.DayTypes;
import org.cuadrante.depot.calendar.Holiday;
import org.cuadrante.depot.calendar.HolidayList;
import org.cuadrante.depot.calendar.PartOfWeek;
import org.cuadrante.depot.calendar.Season;
import org.cuadrante.depot.calendar.ServiceCalendar;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/**
 * A depot's calendar within its horizon, as a script reads and writes it. A day's period types are
 * given by shift, as in {@code {"D": "Weekday"}}, and an empty name is no service.
 *
 * @param version what was read; if somebody has changed the calendar since, it is not replaced
 * @param onHolidays what runs on a holiday; where nothing is given, the season's service does
 * @param dates single dates, which beat both seasons and holidays
 */
public record CalendarSheet(
    Long version,
    List<SeasonSheet> seasons,
    List<Stretch> excluded,
    List<NamedDate> holidays,
    Map<PartOfWeek, Map<Character, String>> onHolidays,
    List<SingleDate> dates) {

  /** Dates from one to another, both included. */
  public record Stretch(LocalDate first, LocalDate last) {}

  /** A weekly template. The one season with no stretches applies wherever no other does. */
  public record SeasonSheet(
      String name, List<Stretch> stretches, Map<DayOfWeek, Map<Character, String>> week) {}

  /** A holiday, on the date on which the depot observes it. */
  public record NamedDate(LocalDate date, String name) {
    static NamedDate of(Holiday holiday) {
      return new NamedDate(holiday.date(), holiday.name());
    }
  }

  /** The period types of one date. */
  public record SingleDate(LocalDate date, Map<Character, String> types) {}

  static CalendarSheet of(Versioned<ServiceCalendar> stored) {
    ServiceCalendar calendar = stored.value();
    return new CalendarSheet(
        stored.version(),
        calendar.seasons().stream()
            .map(
                season ->
                    new SeasonSheet(
                        season.name(),
                        stretches(season.stretches()),
                        mapped(season.week(), CalendarSheet::names)))
            .toList(),
        stretches(calendar.excluded()),
        observed(calendar.holidays()).stream().map(NamedDate::of).toList(),
        mapped(calendar.holidays().policy(), CalendarSheet::names),
        calendar.overrides().entrySet().stream()
            .map(day -> new SingleDate(day.getKey(), names(day.getValue())))
            .toList());
  }

  /** This sheet in place of a depot's calendar, which keeps its horizon. */
  ServiceCalendar replacing(ServiceCalendar present, List<Character> shifts) {
    Function<Map<Character, String>, DayTypes> types = names -> types(names, shifts);
    return new ServiceCalendar(
        present.horizon(),
        ranges(excluded),
        seasons.stream()
            .map(
                season ->
                    new Season(
                        season.name(), ranges(season.stretches()), mapped(season.week(), types)))
            .toList(),
        holidaysOver(present.holidays()).withPolicy(mapped(onHolidays, types)),
        dates.stream()
            .collect(
                toMap(
                    SingleDate::date,
                    day -> types.apply(day.types()),
                    (earlier, later) -> later.over(earlier))));
  }

  /** A holiday that stays keeps its source, so that loading the region again undoes nothing. */
  private HolidayList holidaysOver(HolidayList present) {
    List<Holiday> before = observed(present);
    Set<NamedDate> known = before.stream().map(NamedDate::of).collect(toSet());
    Set<NamedDate> wanted = Set.copyOf(holidays);
    HolidayList after = present;
    for (Holiday holiday : before) {
      after = wanted.contains(NamedDate.of(holiday)) ? after : after.removing(holiday);
    }
    for (NamedDate added : holidays.stream().filter(not(known::contains)).toList()) {
      after = after.adding(added.name(), added.date());
    }
    return after;
  }

  private static List<Holiday> observed(HolidayList holidays) {
    return holidays.all().stream().filter(not(Holiday::removed)).toList();
  }

  private static Map<Character, String> names(DayTypes day) {
    return mapped(day.byShift(), name -> name.equals(DayTypes.NO_SERVICE) ? "" : name);
  }

  private static DayTypes types(Map<Character, String> names, List<Character> shifts) {
    InvalidInputException.throwIfAny(
        names.keySet().stream()
            .filter(not(shifts::contains))
            .map(shift -> Message.of("scenario.unknownShift", shift, shifts))
            .toList());
    return new DayTypes(mapped(names, name -> name.isBlank() ? DayTypes.NO_SERVICE : name));
  }

  private static List<Stretch> stretches(List<DateRange> ranges) {
    return ranges.stream().map(range -> new Stretch(range.first(), range.last())).toList();
  }

  private static List<DateRange> ranges(List<Stretch> stretches) {
    return stretches.stream()
        .map(stretch -> new DateRange(stretch.first(), stretch.last()))
        .toList();
  }

  private static <K extends Comparable<K>, A, B> Map<K, B> mapped(
      Map<K, A> map, Function<A, B> change) {
    Map<K, B> changed = new TreeMap<>();
    map.forEach((key, value) -> changed.put(key, change.apply(value)));
    return changed;
  }
}
