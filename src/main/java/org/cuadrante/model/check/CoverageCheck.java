package org.cuadrante.model.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Line;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.Roster;
import org.cuadrante.model.text.Message;

/**
 * Every duty of every date has exactly one driver, and the regulars leave no more of a date's
 * duties than there are places for relief drivers. It walks the calendar once, because a large
 * depot drives some hundred thousand duties a year.
 */
final class CoverageCheck {

  private final Roster roster;
  private final int placesForRelief;

  /** For each line, how many of its duties lie before the date in hand. */
  private final int[] driven;

  /** Who drives on the date in hand, by the id of the period type and then of the duty. */
  private final Map<String, Map<String, List<Line>>> drivers = new HashMap<>();

  private final List<Message> faults = new ArrayList<>();

  private CoverageCheck(Roster roster, int placesForRelief) {
    this.roster = roster;
    this.placesForRelief = placesForRelief;
    driven = new int[roster.lines().size()];
    for (PeriodType type : roster.scenario().periodTypes()) {
      Map<String, List<Line>> byDuty = new HashMap<>();
      type.duties().forEach(duty -> byDuty.put(duty.id(), new ArrayList<>(1)));
      drivers.put(type.id(), byDuty);
    }
  }

  /** The faults in date order. Each duty of the roster must be one that its date has. */
  static List<Message> faults(Roster roster, int placesForRelief) {
    CoverageCheck check = new CoverageCheck(roster, placesForRelief);
    for (LocalDate date : roster.scenario().dates()) {
      check.signOn(date);
      check.everyDutyHasOneDriver(date);
    }
    return check.faults;
  }

  private void signOn(LocalDate date) {
    for (Line line : roster.lines()) {
      List<DatedDuty> duties = line.duties();
      int next = driven[line.number() - 1];
      for (; next < duties.size() && duties.get(next).date().isEqual(date); next++) {
        driversOf(duties.get(next).periodType(), duties.get(next).duty()).add(line);
      }
      driven[line.number() - 1] = next;
    }
  }

  private void everyDutyHasOneDriver(LocalDate date) {
    int leftOver = 0;
    for (PeriodType type : roster.scenario().typesOn(date)) {
      for (Duty duty : type.duties()) {
        List<Line> lines = driversOf(type.id(), duty);
        if (lines.size() != 1) {
          faults.add(wrongDrivers(duty, lines).at(date));
        }
        if (lines.isEmpty() || !lines.get(0).regular()) {
          leftOver++;
        }
        lines.clear();
      }
    }
    if (leftOver > placesForRelief) {
      faults.add(Message.of("fault.leftOver", leftOver, placesForRelief).at(date));
    }
  }

  private static Message wrongDrivers(Duty duty, List<Line> lines) {
    return lines.isEmpty()
        ? Message.of("fault.noDriver", duty.id())
        : Message.of("fault.drivenTwice", duty.id(), lines.stream().map(Line::number).toList());
  }

  private List<Line> driversOf(String periodType, Duty duty) {
    return Objects.requireNonNull(drivers.getOrDefault(periodType, Map.of()).get(duty.id()));
  }
}
