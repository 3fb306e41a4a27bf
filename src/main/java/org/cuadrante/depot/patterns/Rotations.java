package org.cuadrante.depot.patterns;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cuadrante.model.Pattern;

/**
 * One cycle begun in different weeks. A depot gives each rotation to some drivers, so that together
 * they cover every week alike.
 */
public final class Rotations {
  private static final int WEEK = 7;

  private Rotations() {}

  /** The pattern's other weekly rotations, as cycles with its own anchor. None repeats another. */
  public static List<String> of(Pattern pattern) {
    String cycle = pattern.cycle();
    return IntStream.range(0, weeksToRepeat(pattern))
        .mapToObj(week -> rotated(cycle, week * WEEK))
        .distinct()
        .skip(1)
        .toList();
  }

  /** Equal for two patterns exactly when they work the same shift on every date. */
  public static String meaning(Pattern pattern) {
    String cycle = pattern.cycle();
    String shortest = cycle.substring(0, (cycle + cycle).indexOf(cycle, 1));
    return rotated(shortest, Math.floorMod(-pattern.anchor().toEpochDay(), shortest.length()));
  }

  /** The rotations that a depot lacks, named after the pattern: "Cycle 2", "Cycle 3" and so on. */
  public static List<Pattern> missing(Pattern pattern, List<Pattern> present) {
    return added(
        of(pattern).stream()
            .map(cycle -> new Pattern(pattern.id(), pattern.anchor(), cycle))
            .toList(),
        present);
  }

  /** Those candidates that mean something new, each renamed if its name is taken. */
  public static List<Pattern> added(List<Pattern> candidates, List<Pattern> present) {
    Set<String> meanings =
        present.stream().map(Rotations::meaning).collect(toCollection(HashSet::new));
    Set<String> names = present.stream().map(Pattern::id).collect(toCollection(HashSet::new));
    List<Pattern> added = new ArrayList<>();
    for (Pattern candidate : candidates) {
      if (meanings.add(meaning(candidate))) {
        String stem = candidate.id().replaceFirst(" \\d+$", "");
        String name = candidate.id();
        for (int number = 2; !names.add(name); number++) {
          name = stem + " " + number;
        }
        added.add(new Pattern(name, candidate.anchor(), candidate.cycle()));
      }
    }
    return added;
  }

  static int weeksToRepeat(Pattern pattern) {
    int days = pattern.cycle().length();
    return days % WEEK == 0 ? days / WEEK : days;
  }

  private static String rotated(String cycle, int days) {
    int start = days % cycle.length();
    return cycle.substring(start) + cycle.substring(0, start);
  }
}
