package org.cuadrante.depot.calendar;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.Message;

/**
 * What runs when, as a manager thinks of it. For a date in the horizon that is not excluded, an
 * override beats a holiday, and a holiday beats the season. Where seasons overlap, the shorter
 * stretch wins, so that a fair week can lie inside the summer.
 */
public record ServiceCalendar(
    DateRange horizon,
    List<DateRange> excluded,
    List<Season> seasons,
    HolidayList holidays,
    Map<LocalDate, DayTypes> overrides)
    implements Serializable {
  public ServiceCalendar {
    excluded = DateRange.joined(excluded);
    seasons = List.copyOf(seasons);
    Map<LocalDate, DayTypes> dates = new TreeMap<>(overrides);
    dates.values().removeIf(DayTypes::isEmpty);
    overrides = Collections.unmodifiableMap(dates);
  }

  /** The horizon, less the excluded stretches. */
  public List<DateRange> planned() {
    List<DateRange> planned = List.of(horizon);
    for (DateRange gap : excluded) {
      planned = gap.cutFrom(planned);
    }
    return planned;
  }

  /** From the first planned date to the last. A sound calendar has at least one. */
  public DateRange span() {
    List<DateRange> planned = planned();
    return new DateRange(planned.get(0).first(), planned.get(planned.size() - 1).last());
  }

  public List<LocalDate> dates() {
    return planned().stream().flatMap(stretch -> stretch.dates().stream()).toList();
  }

  public boolean plans(LocalDate date) {
    return horizon.contains(date) && excluded.stream().noneMatch(gap -> gap.contains(date));
  }

  public Optional<Season> seasonOn(LocalDate date) {
    return seasons.stream()
        .filter(season -> season.lengthAround(date).isPresent())
        .min(comparingLong(season -> season.lengthAround(date).orElseThrow()));
  }

  public DayTypes typesOn(LocalDate date) {
    DayOfWeek day = date.getDayOfWeek();
    DayTypes usual = seasonOn(date).map(season -> season.on(day)).orElse(DayTypes.NONE);
    DayTypes holiday =
        holidays.on(date).isPresent() ? holidays.serviceOn(PartOfWeek.of(day)) : DayTypes.NONE;
    return overrides.getOrDefault(date, DayTypes.NONE).over(holiday).over(usual);
  }

  /** The dates that lack a type in some shift. */
  public List<DateRange> untyped(List<Character> shifts) {
    return DateRange.joined(
        dates().stream().filter(date -> !typesOn(date).covers(shifts)).map(DateRange::of).toList());
  }

  /** Everything here that names a period type, for whoever wants to delete it. */
  public List<Message> usesOf(String type) {
    List<Message> uses = new ArrayList<>();
    seasons.stream()
        .filter(season -> season.week().values().stream().anyMatch(day -> day.uses(type)))
        .forEach(season -> uses.add(Message.of("calendar.use.season", season.name())));
    if (holidays.policy().values().stream().anyMatch(day -> day.uses(type))) {
      uses.add(Message.of("calendar.use.holidays"));
    }
    List<LocalDate> dates =
        overrides.entrySet().stream()
            .filter(day -> day.getValue().uses(type))
            .map(Map.Entry::getKey)
            .toList();
    if (!dates.isEmpty()) {
      uses.add(Message.of("calendar.use.dates", dates.size(), dates.get(0)));
    }
    return uses;
  }

  /** Another horizon. Overrides that fall outside it are kept for when it grows again. */
  public ServiceCalendar withHorizon(DateRange other) {
    return new ServiceCalendar(other, excluded, seasons, holidays, overrides);
  }

  public ServiceCalendar withSeasons(List<Season> other) {
    return new ServiceCalendar(horizon, excluded, other, holidays, overrides);
  }

  public ServiceCalendar withHolidays(HolidayList other) {
    return new ServiceCalendar(horizon, excluded, seasons, other, overrides);
  }

  public ServiceCalendar excluding(DateRange dates) {
    return new ServiceCalendar(
        horizon,
        Stream.concat(excluded.stream(), Stream.of(dates)).toList(),
        seasons,
        holidays,
        overrides);
  }

  public ServiceCalendar including(DateRange dates) {
    return new ServiceCalendar(horizon, dates.cutFrom(excluded), seasons, holidays, overrides);
  }

  /** Gives types to those of some dates that are planned and fall on the given days of the week. */
  public ServiceCalendar overriding(DateRange dates, Set<DayOfWeek> days, DayTypes types) {
    Map<LocalDate, DayTypes> changed = new HashMap<>(overrides);
    dates().stream()
        .filter(date -> dates.contains(date) && days.contains(date.getDayOfWeek()))
        .forEach(date -> changed.merge(date, types, (earlier, later) -> later.over(earlier)));
    return new ServiceCalendar(horizon, excluded, seasons, holidays, changed);
  }

  /** Hands some dates back to their seasons and holidays: no override, and not excluded. */
  public ServiceCalendar resetting(DateRange dates) {
    Map<LocalDate, DayTypes> kept = new HashMap<>(overrides);
    kept.keySet().removeIf(dates::contains);
    return new ServiceCalendar(horizon, dates.cutFrom(excluded), seasons, holidays, kept);
  }

  /** Changes every choice of types alike, as when a shift is renamed. */
  public ServiceCalendar mapping(UnaryOperator<DayTypes> change) {
    return new ServiceCalendar(
        horizon,
        excluded,
        seasons.stream()
            .map(
                season ->
                    new Season(season.name(), season.stretches(), mapped(season.week(), change)))
            .toList(),
        holidays.withPolicy(mapped(holidays.policy(), change)),
        mapped(overrides, change));
  }

  /** A year later. Overrides are dropped, since their dates then fall on other days of the week. */
  public ServiceCalendar nextYear() {
    return new ServiceCalendar(
        horizon.nextYear(),
        excluded.stream().map(DateRange::nextYear).toList(),
        seasons.stream()
            .map(
                season ->
                    season.during(season.stretches().stream().map(DateRange::nextYear).toList()))
            .toList(),
        holidays.nextYear(),
        Map.of());
  }

  /** One line for each thing that a manager has set, for the audit trail. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>(List.of("Dates: " + horizon));
    excluded.forEach(gap -> lines.add("Left out: " + gap));
    seasons.forEach(season -> lines.add(season.toString()));
    if (!holidays.region().isEmpty()) {
      lines.add("Public holidays of " + holidays.region());
    }
    holidays
        .policy()
        .forEach(
            (part, types) ->
                lines.add("Holiday on a " + part.name().toLowerCase(Locale.ROOT) + ": " + types));
    holidays.all().forEach(holiday -> lines.add(holiday.toString()));
    overrides.forEach((date, types) -> lines.add(date + ": " + types));
    return lines;
  }

  private static <K> Map<K, DayTypes> mapped(
      Map<K, DayTypes> days, UnaryOperator<DayTypes> change) {
    return days.entrySet().stream()
        .collect(toMap(Map.Entry::getKey, day -> change.apply(day.getValue())));
  }
}
