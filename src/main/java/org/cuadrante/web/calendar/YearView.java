package org.cuadrante.web.calendar;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cuadrante.depot.DepotContents;
import org.cuadrante.depot.calendar.DayTypes;
import org.cuadrante.depot.calendar.Holiday;
import org.cuadrante.depot.calendar.ServiceCalendar;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.Message;

/** The horizon as months of coloured days, with the key to their colours. */
public final class YearView {
  /** A horizon with long gaps shows only the months that have something to plan. */
  private static final int MOST_MONTHS_IN_FULL = 40;

  /** One month. Its first day is preceded by {@code indent} empty cells, counting from Monday. */
  public record Month(String title, int indent, List<Day> days) {}

  /** One date, with the CSS classes and background that mark it and a label that says it all. */
  public record Day(LocalDate date, String code, String label, String classes, String background) {}

  private final DepotContents depot;
  private final ServiceCalendar calendar;
  private final Locale locale;
  private final Map<String, TypeKey> keys;
  private final List<Month> months;

  YearView(DepotContents depot, Locale locale) {
    this.depot = depot;
    this.calendar = depot.calendar();
    this.locale = locale;
    keys = TypeKey.of(depot, locale);
    YearMonth first = YearMonth.from(calendar.horizon().first());
    long count = first.until(YearMonth.from(calendar.horizon().last()), ChronoUnit.MONTHS) + 1;
    Stream<YearMonth> shown =
        count <= MOST_MONTHS_IN_FULL
            ? LongStream.range(0, count).mapToObj(first::plusMonths)
            : calendar.dates().stream().map(YearMonth::from).distinct();
    months = shown.map(this::month).toList();
  }

  public List<Month> getMonths() {
    return months;
  }

  public List<TypeKey> getKeys() {
    return List.copyOf(keys.values());
  }

  public int getPlanned() {
    return calendar.dates().size();
  }

  public List<DateRange> getUntyped() {
    return calendar.untyped(depot.settings().shifts());
  }

  public List<String> getWeekdays() {
    return Arrays.stream(DayOfWeek.values())
        .map(day -> day.getDisplayName(TextStyle.NARROW, locale))
        .toList();
  }

  private Month month(YearMonth month) {
    return new Month(
        DateTimeFormatter.ofPattern("LLLL uuuu", locale).format(month),
        month.atDay(1).getDayOfWeek().getValue() - 1,
        new DateRange(month.atDay(1), month.atEndOfMonth())
            .dates().stream().map(this::day).toList());
  }

  private Day day(LocalDate date) {
    String when = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", locale).format(date) + ": ";
    if (!calendar.plans(date)) {
      boolean inside = calendar.horizon().contains(date);
      return new Day(
          date,
          "",
          when + Message.of(inside ? "calendar.leftOut" : "calendar.outside").in(locale),
          inside ? "left-out" : "outside",
          "");
    }
    DayTypes types = calendar.typesOn(date);
    if (!types.covers(depot.settings().shifts())) {
      return new Day(date, "?", when + Message.of("calendar.noType").in(locale), "untyped", "");
    }
    List<TypeKey> marks =
        depot.settings().shifts().stream()
            .map(shift -> requireNonNull(keys.get(types.in(shift).orElseThrow())))
            .toList();
    Optional<Holiday> holiday = calendar.holidays().on(date);
    boolean overridden = calendar.overrides().containsKey(date);
    String label =
        when
            + marks.stream().map(TypeKey::name).collect(joining(" + "))
            + holiday.map(each -> " · " + each.name()).orElse("")
            + (overridden ? " · " + Message.of("calendar.setByHand").in(locale) : "");
    return new Day(
        date,
        marks.stream().map(TypeKey::code).distinct().collect(joining(" ")),
        label,
        (holiday.isPresent() ? "holiday " : "") + (overridden ? "by-hand" : ""),
        background(marks));
  }

  /** A band for each shift, side by side. */
  private static String background(List<TypeKey> marks) {
    return IntStream.range(0, marks.size())
        .mapToObj(
            shift ->
                marks.get(shift).colour()
                    + " "
                    + 100 * shift / marks.size()
                    + "% "
                    + 100 * (shift + 1) / marks.size()
                    + "%")
        .collect(joining(", ", "background: linear-gradient(90deg, ", ")"));
  }
}
