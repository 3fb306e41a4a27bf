package org.cuadrante.depot.patterns;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.text.Message;

/**
 * What a driver wants to know of a pattern. The cycle is taken as endless, so a run of work may
 * wrap from its last day to its first.
 *
 * @param weekends how many weekends pass before the cycle meets the same day of the week again
 * @param weekendsOff how many of those have both Saturday and Sunday off
 * @param longestRun the most days worked in a row; the cycle's length if it has no day off
 * @param shiftChanges how often in one cycle a day of work is in another shift than the one before
 */
public record PatternFigures(
    Message daysOfWork, int weekendsOff, int weekends, int longestRun, int shiftChanges)
    implements Serializable {

  public static PatternFigures of(Pattern pattern, int shifts) {
    String cycle = pattern.cycle();
    int weekends = Rotations.weeksToRepeat(pattern);
    LocalDate firstSaturday =
        pattern.anchor().with(TemporalAdjusters.nextOrSame(DayOfWeek.SATURDAY));
    int weekendsOff =
        (int)
            IntStream.range(0, weekends)
                .mapToObj(firstSaturday::plusWeeks)
                .filter(
                    saturday ->
                        !pattern.worksOn(saturday) && !pattern.worksOn(saturday.plusDays(1)))
                .count();
    int longestRun =
        Arrays.stream((cycle + cycle).split("\\.", -1)).mapToInt(String::length).max().orElse(0);
    String worked = cycle.replace(String.valueOf(Pattern.OFF), "");
    int changes =
        (int)
            IntStream.range(0, worked.length())
                .filter(day -> worked.charAt(day) != worked.charAt((day + 1) % worked.length()))
                .count();
    return new PatternFigures(
        pattern.restRatio(shifts).daysOfWork(shifts),
        weekendsOff,
        weekends,
        Math.min(longestRun, cycle.length()),
        changes);
  }
}
