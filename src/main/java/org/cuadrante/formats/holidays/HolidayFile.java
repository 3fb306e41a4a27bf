package org.cuadrante.formats.holidays;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import net.fortuna.ical4j.data.CalendarParserImpl;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.data.UnfoldingReader;
import org.cuadrante.formats.text.Encodings;
import org.cuadrante.formats.text.FileBytes;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** Reads an iCalendar file, such as a town hall's, and takes each of its events as a holiday. */
public final class HolidayFile {
  public static final int LIMIT_BYTES = 2 * 1024 * 1024;
  private static final int LIMIT_RECURRING = 200;

  private HolidayFile() {}

  /**
   * The names of the holidays between two dates, both included.
   *
   * @param zone the depot's, which decides the date of an event that is given in UTC
   */
  public static SortedMap<LocalDate, String> read(
      byte[] bytes, LocalDate first, LocalDate last, ZoneId zone) {
    FileBytes.requireWithin(bytes, LIMIT_BYTES);
    List<HolidayEvent> events = parse(Encodings.decode(bytes, Encodings.guess(bytes)), zone);
    if (events.stream().filter(HolidayEvent::recurs).count() > LIMIT_RECURRING) {
      throw new InvalidInputException(Message.of("holidays.file.tooManyRules", LIMIT_RECURRING));
    }
    Map<String, List<HolidayEvent>> replacements =
        events.stream()
            .filter(HolidayEvent::replacesAnOccurrence)
            .collect(groupingBy(HolidayEvent::uid));
    SortedMap<LocalDate, String> names = new TreeMap<>();
    for (HolidayEvent event : events) {
      event
          .dates(first, last, replacements.getOrDefault(event.uid(), List.of()))
          .forEach(date -> names.putIfAbsent(date, event.name()));
    }
    if (names.isEmpty()) {
      throw new InvalidInputException(
          Message.of("holidays.file.nothing", events.size(), first, last));
    }
    return names;
  }

  private static List<HolidayEvent> parse(String text, ZoneId zone) {
    String lines =
        text.lines()
            .filter(line -> !line.isBlank())
            .map(HolidayFile::tidied)
            .collect(joining("\r\n", "", "\r\n"))
            .stripLeading();
    if (!lines.startsWith("BEGIN:VCALENDAR")) {
      throw new InvalidInputException(Message.of("holidays.file.notCalendar"));
    }
    EventCollector collector = new EventCollector(zone);
    try {
      new CalendarParserImpl(true)
          .parse(new UnfoldingReader(new StringReader(lines), true), collector);
    } catch (ParserException e) {
      throw new InvalidInputException(
          Message.of("holidays.file.damaged", collector.events().size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!lines.endsWith("END:VCALENDAR\r\n")) {
      throw new InvalidInputException(
          Message.of("holidays.file.damaged", collector.events().size()));
    }
    return collector.events();
  }

  /** The standard lets these two keywords have any case, and editors leave spaces after them. */
  private static String tidied(String line) {
    String upper = line.toUpperCase(Locale.ROOT);
    return upper.startsWith("BEGIN:") || upper.startsWith("END:") ? upper.strip() : line;
  }
}
