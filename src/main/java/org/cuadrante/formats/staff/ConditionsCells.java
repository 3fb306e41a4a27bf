package org.cuadrante.formats.staff;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cuadrante.formats.duties.Times;
import org.cuadrante.formats.table.Cue;
import org.cuadrante.formats.table.DaySet;
import org.cuadrante.formats.table.Vocabulary;
import org.cuadrante.formats.text.NameList;
import org.cuadrante.model.Contract;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.Share;
import org.cuadrante.model.text.Hours;
import org.jspecify.annotations.Nullable;

/**
 * How a share, days, an hour and qualifications are written in the cells of a staff list. A cell
 * that could be misread gives nothing.
 */
final class ConditionsCells {
  private static final int PERCENT = 100;
  private static final Vocabulary DAYS = new Vocabulary(dayWords());
  private static final Pattern DATE =
      Pattern.compile(
          "(?<![\\d./-])(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.](\\d\\d?|\\p{L}{3})[-/.](\\d\\d){1,2})(?!\\d)");
  private static final Pattern UNTIL_A_DATE =
      Pattern.compile(
          "(?i)(?<name>.*?\\p{Alnum}.*?)[ :(]+((until|hasta( el)?) )?(?<date>" + DATE + ")\\)?");

  private ConditionsCells() {}

  /** A bare number above 1 is a percentage only under a heading that says so. */
  static Optional<Share> share(String text, String heading) {
    return Share.parse(text)
        .or(
            () ->
                heading.matches("(?i).*(%|percent|porcent).*")
                    ? Share.parse(text + "%")
                    : Optional.empty());
  }

  /** Every word must be known, or "not Sunday" would be read as Sunday. */
  static Optional<List<DayOfWeek>> days(String text) {
    boolean plain =
        DAYS.read(text).unknownWords() == 0
            || text.matches("[-_.·\\p{Alnum}]{5,7}|\\p{L} ?- ?\\p{L}");
    return Optional.of(DaySet.in(text).days().stream().sorted().toList())
        .filter(days -> plain && !days.isEmpty());
  }

  static Optional<Integer> clock(String text) {
    return Times.clock(text).stream().boxed().findFirst();
  }

  /** A name, and after it perhaps the last day on which it is valid. */
  static Optional<Qualification> qualification(String text) {
    long dates = DATE.matcher(text).results().count();
    if (dates == 0) {
      return Optional.of(new Qualification(text, null));
    }
    Matcher parts = UNTIL_A_DATE.matcher(text);
    return dates == 1 && parts.matches()
        ? date(parts.group("date")).map(last -> new Qualification(parts.group("name"), last))
        : Optional.empty();
  }

  /** The cells of {@link StaffField#CONDITIONS}, in that order. */
  static List<String> write(ConditionsRow conditions, Locale locale) {
    Contract limits = conditions.limits() == null ? ConditionsRow.UNLIMITED : conditions.limits();
    return List.of(
        conditions.contract(),
        conditions.limits() == null ? "" : written(limits.share()),
        limits.weekdays().stream()
            .sorted()
            .map(day -> day.getDisplayName(TextStyle.FULL, locale))
            .collect(joining(", ")),
        written(limits.earliestStart()),
        written(limits.latestEnd()),
        NameList.write(conditions.qualifications().stream().map(Qualification::toString).toList()));
  }

  /** As a percentage where that is exact, since Excel takes a retyped 1/2 for a date. */
  static String written(Share share) {
    return PERCENT % share.denominator() == 0
        ? PERCENT / share.denominator() * share.numerator() + "%"
        : share.toString();
  }

  static String written(@Nullable Integer minutes) {
    return minutes == null ? "" : Hours.clock(minutes);
  }

  /** 01/02/2027 is two different dates, and is therefore neither. */
  private static Optional<LocalDate> date(String text) {
    List<LocalDate> readings =
        Stream.of(true, false)
            .flatMap(dayFirst -> JoiningDates.read(text, dayFirst).stream())
            .distinct()
            .toList();
    return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
  }

  private static Set<Cue> dayWords() {
    Set<Cue> cues = EnumSet.range(Cue.MONDAY, Cue.THROUGH);
    cues.add(Cue.FILLER);
    return cues;
  }
}
