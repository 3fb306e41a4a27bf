package org.cuadrante.publishing.lines;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.cuadrante.depot.staff.StaffMember;

/**
 * Sees to it that no driver's choice leaves a colleague without a line.
 *
 * <p>A line is pencilled in for as many drivers as their contracts and qualifications allow. If not
 * everybody can have one, the most junior go without. A driver may then take any line whose
 * pencilled holder can be moved to another, perhaps by moving others in turn. This is a maximum
 * bipartite matching, and each chain of moves is an alternating path.
 *
 * <p>Lines and drivers are known by their positions in the lists that it is given.
 */
final class LineMatching {
  private static final int NONE = -1;

  /** For each line, the drivers who may hold it. */
  private final List<BitSet> allowed;

  private final int[] holderOf;
  private final int[] lineOf;
  private final BitSet vacant = new BitSet();

  /** The drivers who have a line in pencil, and so can still be moved. */
  private final BitSet pencilled = new BitSet();

  /** For each line that the last search could free, the line to which its holder would move. */
  private final int[] movesTo;

  /** The drivers are in order of seniority. */
  LineMatching(List<LineProfile> lines, List<StaffMember> drivers) {
    allowed = lines.stream().map(line -> allowedOn(line, drivers)).toList();
    holderOf = nobody(lines.size());
    lineOf = nobody(drivers.size());
    movesTo = nobody(lines.size());
    vacant.set(0, lines.size());
    for (int driver = 0; driver < drivers.size(); driver++) {
      int line = choicesOf(driver).nextSetBit(0);
      if (line != NONE) {
        put(driver, line);
        pencilled.set(driver);
      }
    }
  }

  /** The vacant lines that a driver may hold, and can take without displacing anybody for good. */
  BitSet choicesOf(int driver) {
    BitSet choices = new BitSet();
    freeable(driver).stream().filter(line -> allowed.get(line).get(driver)).forEach(choices::set);
    return choices;
  }

  /** Gives a driver one of their choices, in ink. */
  void give(int driver, int line) {
    if (!choicesOf(driver).get(line)) {
      throw new IllegalArgumentException("The line would leave somebody without one");
    }
    put(driver, line);
    pencilled.clear(driver);
    vacant.clear(line);
  }

  /** Searches back from the lines that are free, the driver's own among them. */
  private BitSet freeable(int driver) {
    BitSet found = new BitSet();
    Deque<Integer> toFollow = new ArrayDeque<>();
    vacant.stream()
        .filter(line -> holderOf[line] == NONE || holderOf[line] == driver)
        .forEach(toFollow::add);
    toFollow.forEach(found::set);
    BitSet unmoved = (BitSet) pencilled.clone();
    unmoved.clear(driver);
    while (!toFollow.isEmpty() && !unmoved.isEmpty()) {
      int line = toFollow.remove();
      BitSet movers = (BitSet) unmoved.clone();
      movers.and(allowed.get(line));
      unmoved.andNot(movers);
      movers.stream()
          .map(mover -> lineOf[mover])
          .forEach(
              freed -> {
                movesTo[freed] = line;
                found.set(freed);
                toFollow.add(freed);
              });
    }
    return found;
  }

  /** Puts a driver on a line, and moves each displaced holder as the last search found. */
  private void put(int driver, int line) {
    if (lineOf[driver] != NONE) {
      holderOf[lineOf[driver]] = NONE;
    }
    int mover = driver;
    for (int to = line; mover != NONE; to = movesTo[to]) {
      int displaced = holderOf[to];
      holderOf[to] = mover;
      lineOf[mover] = to;
      mover = displaced;
    }
  }

  private static BitSet allowedOn(LineProfile line, List<StaffMember> drivers) {
    BitSet allowed = new BitSet();
    IntStream.range(0, drivers.size())
        .filter(driver -> line.openTo(drivers.get(driver)))
        .forEach(allowed::set);
    return allowed;
  }

  private static int[] nobody(int size) {
    int[] all = new int[size];
    Arrays.fill(all, NONE);
    return all;
  }
}
