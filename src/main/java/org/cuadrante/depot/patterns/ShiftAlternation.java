package org.cuadrante.depot.patterns;

import java.util.ArrayList;
import java.util.List;
import org.cuadrante.model.Pattern;

/** Gives shifts to a cycle of days off. A driver only ever changes shift across a day off. */
final class ShiftAlternation {
  private ShiftAlternation() {}

  /**
   * One cycle for each shift that it can begin with. They have the same days off and never the same
   * shift, so their drivers can share every duty.
   */
  static List<String> cycles(List<Boolean> works, List<Character> shifts, int weeksOnAShift) {
    int stay = shifts.size() == 1 ? 0 : weeksOnAShift * DaysOffSearch.WEEK;
    int length = works.size();
    while (stay > 0 && length % (stay * shifts.size()) != 0) {
      length += works.size();
    }
    List<String> cycles = new ArrayList<>();
    for (int first = 0; first < shifts.size(); first++) {
      StringBuilder cycle = new StringBuilder();
      for (int day = 0; day < length; day++) {
        if (works.get(day % works.size())) {
          int turn = stay == 0 ? 0 : Math.floorDiv(middleOfRun(works, day), stay);
          cycle.append(shifts.get(Math.floorMod(first + turn, shifts.size())));
        } else {
          cycle.append(Pattern.OFF);
        }
      }
      cycles.add(cycle.toString());
    }
    return cycles;
  }

  private static int middleOfRun(List<Boolean> works, int day) {
    int first = day;
    int last = day;
    while (works.get(Math.floorMod(first - 1, works.size()))) {
      first--;
    }
    while (works.get((last + 1) % works.size())) {
      last++;
    }
    return Math.floorDiv(first + last, 2);
  }
}
