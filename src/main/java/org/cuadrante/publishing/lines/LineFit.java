package org.cuadrante.publishing.lines;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.Roster;
import org.cuadrante.model.text.Message;

/**
 * Which drivers may hold which lines of a plan, under their contracts and qualifications.
 *
 * @param conditions by driver id, for those who have any
 * @param from the first date that counts
 */
record LineFit(Roster roster, Map<Long, DriverConditions> conditions, LocalDate from) {

  /** Why a driver may not hold a line; nothing if they may. */
  Optional<Message> objection(int line, StaffMember driver) {
    return conditionsOf(driver)
        .objection(roster.line(line), from)
        .map(why -> why.at(driver.name()));
  }

  private boolean allows(int line, StaffMember driver) {
    return objection(line, driver).isEmpty();
  }

  /** What is wrong with these holders, by line number. */
  List<Message> objections(Map<Integer, StaffMember> holders) {
    return new TreeMap<>(holders)
        .entrySet().stream()
            .flatMap(held -> objection(held.getKey(), held.getValue()).stream())
            .toList();
  }

  /** The plan's lines, each with those of these drivers who may not hold it. */
  List<LineProfile> profiles(List<StaffMember> staff) {
    Collection<List<StaffMember>> alike =
        staff.stream()
            .collect(Collectors.groupingBy(driver -> conditionsOf(driver).on(from)))
            .values();
    return roster.lines().stream()
        .map(
            line ->
                LineProfile.of(
                    line,
                    alike.stream()
                        .filter(group -> !allows(line.number(), group.get(0)))
                        .flatMap(List::stream)
                        .map(StaffMember::id)
                        .collect(Collectors.toSet())))
        .toList();
  }

  private DriverConditions conditionsOf(StaffMember driver) {
    return conditions.getOrDefault(driver.id(), DriverConditions.NONE);
  }
}
