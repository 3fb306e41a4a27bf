package org.cuadrante.publishing.lines;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.publishing.roster.NamedDriver;

/**
 * A plan's lines and who is to hold them. Drivers see none of it until it is published.
 *
 * @param staff everybody who could hold a line, the most senior first
 * @param holders by line number; a line that is missing is vacant
 */
public record LineBoard(
    long runId, List<LineProfile> lines, List<StaffMember> staff, Map<Integer, StaffMember> holders)
    implements Serializable {

  public LineBoard {
    lines = List.copyOf(lines);
    staff = List.copyOf(staff);
    holders = Map.copyOf(holders);
  }

  public List<LineProfile> vacant() {
    return lines.stream().filter(line -> !holders.containsKey(line.number())).toList();
  }

  /** The drivers who have no line. */
  public List<StaffMember> waiting() {
    Set<StaffMember> placed = Set.copyOf(holders.values());
    return staff.stream().filter(driver -> !placed.contains(driver)).toList();
  }

  public SortedMap<Integer, NamedDriver> namedHolders() {
    SortedMap<Integer, NamedDriver> named = new TreeMap<>();
    holders.forEach((line, driver) -> named.put(line, NamedDriver.of(driver)));
    return named;
  }

  Map<Integer, Long> holderIds() {
    Map<Integer, Long> ids = new TreeMap<>();
    holders.forEach((line, driver) -> ids.put(line, driver.id()));
    return ids;
  }
}
