package org.cuadrante.web.patterns;

import static java.util.stream.Collectors.toSet;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cuadrante.depot.DepotContents;
import org.cuadrante.depot.patterns.PatternFigures;
import org.cuadrante.depot.patterns.Rotations;
import org.cuadrante.model.Pattern;

/**
 * A pattern drawn as weeks of days, from the first Monday of the horizon so that strips line up.
 *
 * @param cut whether the cycle goes on past the weeks that are drawn
 */
public record Strip(
    Pattern pattern,
    PatternFigures figures,
    List<List<Cell>> weeks,
    boolean cut,
    int missingRotations)
    implements Serializable {
  private static final int MOST_WEEKS = 10;
  private static final int SHIFT_COLOURS = 3;

  /** One day: its shift's letter or nothing, and the CSS class that colours it. */
  public record Cell(String letter, String style) implements Serializable {}

  static List<Strip> of(List<Pattern> patterns, DepotContents depot) {
    List<Character> shifts = depot.settings().shifts();
    LocalDate monday =
        depot.calendar().horizon().first().with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
    Set<String> meanings = patterns.stream().map(Rotations::meaning).collect(toSet());
    return patterns.stream()
        .map(
            pattern -> {
              int weeks = (pattern.cycle().length() + 6) / 7;
              long missing =
                  Rotations.of(pattern).stream()
                      .filter(
                          cycle ->
                              !meanings.contains(
                                  Rotations.meaning(
                                      new Pattern(pattern.id(), pattern.anchor(), cycle))))
                      .count();
              return new Strip(
                  pattern,
                  PatternFigures.of(pattern, shifts.size()),
                  IntStream.range(0, Math.min(weeks, MOST_WEEKS))
                      .mapToObj(week -> week(pattern, monday.plusWeeks(week), shifts))
                      .toList(),
                  weeks > MOST_WEEKS,
                  (int) missing);
            })
        .toList();
  }

  private static List<Cell> week(Pattern pattern, LocalDate monday, List<Character> shifts) {
    return monday
        .datesUntil(monday.plusWeeks(1))
        .map(pattern::shiftOn)
        .map(
            shift ->
                shift == Pattern.OFF
                    ? new Cell("", "off")
                    : new Cell(shift.toString(), "shift-" + shifts.indexOf(shift) % SHIFT_COLOURS))
        .toList();
  }
}
