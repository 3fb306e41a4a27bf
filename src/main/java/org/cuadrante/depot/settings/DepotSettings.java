package org.cuadrante.depot.settings;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cuadrante.model.Limits;
import org.cuadrante.model.check.NameCheck;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;

/**
 * What a depot is called, and how it divides its day.
 *
 * @param shifts one letter for each shift of a day, earliest first
 * @param serviceDayStart minutes after midnight; a duty that starts earlier belongs to the day
 *     before
 */
public record DepotSettings(
    String name, ZoneId timeZone, List<Character> shifts, int serviceDayStart)
    implements Serializable {
  public static final int USUAL_SERVICE_DAY_START = 3 * 60;
  public static final int LATEST_SERVICE_DAY_START = 12 * 60;

  public DepotSettings {
    shifts = List.copyOf(shifts);
  }

  /** Reads shifts as people type them: {@code MA}, {@code M, A} or {@code M A}. */
  public static List<Character> shiftsOf(String letters) {
    return letters.replaceAll("[\\s,;+]", "").chars().mapToObj(letter -> (char) letter).toList();
  }

  public String shiftLetters() {
    return shifts.stream().map(String::valueOf).collect(joining());
  }

  public DepotSettings named(String other) {
    return new DepotSettings(other, timeZone, shifts, serviceDayStart);
  }

  public List<Message> problems() {
    List<Message> problems = new ArrayList<>();
    NameCheck.problem("scenario.field.name", name).ifPresent(problems::add);
    if (shifts.isEmpty()
        || shifts.size() > Limits.PERIOD_TYPES
        || Set.copyOf(shifts).size() < shifts.size()
        || !shifts.stream().allMatch(Character::isLetter)) {
      problems.add(Message.of("scenario.shifts"));
    }
    if (serviceDayStart < 0 || serviceDayStart > LATEST_SERVICE_DAY_START) {
      problems.add(
          Message.of("depot.error.serviceDayStart", Hours.clock(LATEST_SERVICE_DAY_START)));
    }
    return problems;
  }

  /** One line for each setting, for the audit trail. */
  public List<String> describe() {
    return List.of(
        "Name: " + name,
        "Time zone: " + timeZone,
        "Shifts: " + shiftLetters(),
        "Service day begins: " + Hours.clock(serviceDayStart));
  }
}
