package org.cuadrante.formats.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.fortuna.ical4j.data.CalendarOutputter;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.ParameterList;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.PropertyList;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.parameter.Value;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.Name;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.RefreshInterval;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.cuadrante.model.Duty;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;

/**
 * Writes a driver's duties as an iCalendar subscription (RFC 5545).
 *
 * <p>Times are in UTC, so no phone has to agree with us about a time zone's rules. An event's UID
 * is made of the driver and the date and not of the duty, so an amended day replaces its event and
 * never doubles it.
 */
public final class CalendarFeed {

  private static final Duration REFRESH = Duration.ofHours(1);

  private final DriverCalendar calendar;
  private final Locale locale;
  private final Map<Duty, List<Property>> descriptions = new HashMap<>();

  private CalendarFeed(DriverCalendar calendar, Locale locale) {
    this.calendar = calendar;
    this.locale = locale;
  }

  public static byte[] write(DriverCalendar calendar, Locale locale) {
    StringWriter text = new StringWriter();
    try {
      new CalendarOutputter(false).output(new CalendarFeed(calendar, locale).feed(), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(UTF_8);
  }

  private Calendar feed() {
    String name = Message.of("export.feedName", calendar.depot()).in(locale);
    List<Property> properties =
        List.of(
            ImmutableVersion.VERSION_2_0,
            new ProdId("-//Cuadrante//Driver roster//EN"),
            new Name(name),
            new XProperty("X-WR-CALNAME", name),
            new RefreshInterval(new ParameterList(List.of(Value.DURATION)), REFRESH),
            new XProperty("X-PUBLISHED-TTL", REFRESH.toString()));
    return new Calendar(
        new PropertyList(properties),
        new ComponentList<>(calendar.entries().stream().map(this::event).toList()));
  }

  private VEvent event(DriverCalendar.Entry entry) {
    Duty duty = entry.duty();
    Instant start = entry.instant(duty.start());
    Instant end = entry.instant(duty.end());
    List<Property> properties = new ArrayList<>();
    properties.add(new Uid(entry.date() + "-" + calendar.key() + "@cuadrante"));
    properties.add(new DtStamp(calendar.revisedAt()));
    properties.add(new Sequence(calendar.revision()));
    properties.add(new DtStart<>(start));
    // A start in the hour that the clocks skip is moved on, and could overtake a near end.
    properties.add(
        new DtEnd<>(
            end.isAfter(start)
                ? end
                : start.plus(Duration.ofMinutes((long) duty.end() - duty.start()))));
    properties.addAll(descriptions.computeIfAbsent(duty, this::describe));
    return new VEvent(new PropertyList(properties));
  }

  private List<Property> describe(Duty duty) {
    return List.of(
        new Summary(Message.of("export.eventTitle", duty.id(), duty.place()).in(locale)),
        new Location(duty.place()),
        new Description(Message.of("export.eventWork", Hours.length(duty.work())).in(locale)));
  }
}
