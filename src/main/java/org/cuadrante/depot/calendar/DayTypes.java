package org.cuadrante.depot.calendar;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The name of the period type that runs in each shift of a day. A shift that is absent has none
 * chosen here, and so falls to whatever lies beneath: a holiday to its season, say.
 */
public record DayTypes(Map<Character, String> byShift) implements Serializable {
  public static final DayTypes NONE = new DayTypes(Map.of());

  /** Stands in place of a type's name where no bus runs. No real type can have a blank name. */
  public static final String NO_SERVICE = " ";

  public DayTypes {
    byShift = Collections.unmodifiableMap(new TreeMap<>(byShift));
  }

  /** Pairs each shift with the type in the same position. */
  public static DayTypes of(List<Character> shifts, List<String> types) {
    return new DayTypes(
        IntStream.range(0, shifts.size()).boxed().collect(toMap(shifts::get, types::get)));
  }

  public Optional<String> in(char shift) {
    return Optional.ofNullable(byShift.get(shift));
  }

  public boolean isEmpty() {
    return byShift.isEmpty();
  }

  public boolean covers(List<Character> shifts) {
    return byShift.keySet().containsAll(shifts);
  }

  public boolean uses(String type) {
    return byShift.containsValue(type);
  }

  /** These types, with the other day's in the shifts that have none. */
  public DayTypes over(DayTypes beneath) {
    Map<Character, String> merged = new HashMap<>(beneath.byShift);
    merged.putAll(byShift);
    return new DayTypes(merged);
  }

  @Override
  public String toString() {
    return isEmpty()
        ? "none"
        : byShift.values().stream()
            .map(type -> type.equals(NO_SERVICE) ? "no service" : type)
            .collect(joining(" + "));
  }
}
