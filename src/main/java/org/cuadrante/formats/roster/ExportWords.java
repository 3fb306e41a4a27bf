package org.cuadrante.formats.roster;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DayKind;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;

/** The words, dates and times that all exports share. What recurs is worked out once. */
class ExportWords {

  private final Locale locale;
  private final Map<DayKind, String> marks = new EnumMap<>(DayKind.class);
  private final Map<Integer, String> clocks = new HashMap<>();
  private final Map<Long, String> lengths = new HashMap<>();
  private final Map<DayOfWeek, String> weekdays = new EnumMap<>(DayOfWeek.class);
  private final Map<String, String> labels = new HashMap<>();

  ExportWords(Locale locale) {
    this.locale = locale;
  }

  Locale locale() {
    return locale;
  }

  /** A name that these pages have no font for gives way to the staff number, and says why. */
  String printable(Holder driver, PdfPages pages) {
    return pages.canPrint(driver.name()) ? driver.name() : text("noFont", driver.staffNumber());
  }

  String label(String key) {
    return labels.computeIfAbsent(key, absent -> Message.of("export." + key).in(locale));
  }

  String text(String key, Object... arguments) {
    return Message.of("export." + key, arguments).in(locale);
  }

  /** What stands in a grid's cell on a date with no duty. */
  String mark(DayKind kind) {
    return marks.computeIfAbsent(kind, absent -> label("mark." + kind));
  }

  String date(LocalDate date) {
    return DateTimeFormatter.ofPattern(label("datePattern"), locale).format(date);
  }

  String month(YearMonth month) {
    String name = DateTimeFormatter.ofPattern(label("monthPattern"), locale).format(month);
    return name.substring(0, 1).toUpperCase(locale) + name.substring(1);
  }

  String weekday(LocalDate date) {
    return weekdays.computeIfAbsent(
        date.getDayOfWeek(), day -> day.getDisplayName(TextStyle.SHORT, locale).replace(".", ""));
  }

  String clock(int minutes) {
    return clocks.computeIfAbsent(minutes, Hours::clock);
  }

  String length(long minutes) {
    return lengths.computeIfAbsent(minutes, absent -> Hours.length(minutes, locale));
  }

  String range(DateRange dates) {
    return date(dates.first()) + " – " + date(dates.last());
  }
}
