package org.cuadrante.formats.holidays;

import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.fortuna.ical4j.data.ContentHandler;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/**
 * Gathers the events of a calendar as plain text. Building ical4j's own model would refuse a whole
 * file for a property that holidays do not need, and would look its time zones up.
 */
final class EventCollector implements ContentHandler {
  private static final String EVENT = "VEVENT";
  private static final int DEEPEST_NESTING = 8;

  private final ZoneId zone;
  private final List<HolidayEvent> events = new ArrayList<>();
  private final Deque<String> components = new ArrayDeque<>();
  private Map<String, List<String>> properties = new HashMap<>();
  private String property = "";

  EventCollector(ZoneId zone) {
    this.zone = zone;
  }

  List<HolidayEvent> events() {
    return List.copyOf(events);
  }

  @Override
  public void startComponent(String name) {
    components.push(name);
    if (components.size() > DEEPEST_NESTING) {
      throw new InvalidInputException(Message.of("holidays.file.damaged", events.size()));
    }
  }

  @Override
  public void endComponent(String name) {
    if (EVENT.equals(components.pop())) {
      events.add(new HolidayEvent(events.size() + 1, properties, zone));
      properties = new HashMap<>();
    }
  }

  @Override
  public void startProperty(String name) {
    property = name.strip().toUpperCase(Locale.ROOT);
  }

  @Override
  public void propertyValue(String value) {
    if (EVENT.equals(components.peek())) {
      properties.computeIfAbsent(property, name -> new ArrayList<>()).add(value.strip());
    }
  }

  @Override
  public void startCalendar() {}

  @Override
  public void endCalendar() {}

  @Override
  public void endProperty(String name) {}

  @Override
  public void parameter(String name, String value) {}
}
