package org.cuadrante.solver.rota;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.solver.problem.DutyTable;

/**
 * The figures of a driver's life around a cycle, as marks on its cells, and what they cost. The
 * unit is one change of duty in one lap.
 */
final class CycleLife {

  /** What a cell can be marked with. The prices follow the order in which drivers mind them. */
  enum Mark {
    START_JUMP(24),
    LONE_DAY_ON(14),
    WEEKEND_WORKED(8),
    LONE_DAY_OFF(1.1),
    DUTY_CHANGE(1),
    /** Somebody must drive it, so it only matters who does. */
    SPLIT_DUTY(0),
    /** In a revision, no gain in life is worth changing a day that drivers have planned around. */
    CHANGED_CELL(100);

    final double price;

    Mark(double price) {
      this.price = price;
    }

    @SuppressWarnings("EnumOrdinal")
    int bit() {
      return 1 << ordinal();
    }

    /** 1 if it is among these marks, and else 0. */
    int in(int marks) {
      return (marks & bit()) == 0 ? 0 : 1;
    }
  }

  private static final int NONE = DutyTable.NONE;

  /** By set of marks. */
  private static final double[] PRICES =
      IntStream.range(0, 1 << Mark.values().length)
          .mapToDouble(
              marks -> Stream.of(Mark.values()).mapToDouble(one -> one.price * one.in(marks)).sum())
          .toArray();

  private final RotaCycle cycle;
  private final FirstCells first;
  private final DutyTable duties;
  private final int startSpread;
  private final int[] cells;
  private final Journal marks;

  /** Follows these cells, which the caller changes. None has a mark until it has been read. */
  CycleLife(RotaCycle cycle, FirstCells first, int[] cells) {
    this.cycle = cycle;
    this.first = first;
    this.cells = cells;
    duties = cycle.problem().duties();
    startSpread = cycle.problem().startSpread();
    marks = new Journal(cells.length);
  }

  /** The marks of each cell, with those that have changed since they were last kept. */
  Journal marks() {
    return marks;
  }

  /** Takes note that a run of cells has changed, and says how much more the life now costs. */
  double readAgain(int from, int days) {
    double more = 0;
    int cell = cycle.wrap(from - 1);
    int before = cells[cycle.wrap(cell - 1)];
    for (int read = 0; read < days + 2; read++) {
      int next = cycle.wrap(cell + 1);
      int now = marksOf(cell, before, cells[cell], cells[next]);
      if (now != marks.get(cell)) {
        more += PRICES[now] - PRICES[marks.get(cell)];
        marks.set(cell, now);
      }
      before = cells[cell];
      cell = next;
    }
    return more;
  }

  /** 1 if one duty and the next day's are a start jump, and else 0. */
  int jumps(int duty, int next) {
    return duty != NONE
            && next != NONE
            && Math.abs(duties.start(duty) - duties.start(next)) > startSpread
        ? 1
        : 0;
  }

  private int marksOf(int cell, int before, int duty, int after) {
    int found = first.breaksAPromise(cell, duty) ? Mark.CHANGED_CELL.bit() : 0;
    if (cell % 7 == 6 && (before != NONE || duty != NONE)) {
      found |= Mark.WEEKEND_WORKED.bit();
    }
    if (duty == NONE) {
      return before != NONE && after != NONE ? found | Mark.LONE_DAY_OFF.bit() : found;
    }
    found |= duties.duty(duty).split() ? Mark.SPLIT_DUTY.bit() : 0;
    if (before == NONE) {
      return after == NONE ? found | Mark.LONE_DAY_ON.bit() : found;
    }
    if (duties.start(before) != duties.start(duty) || duties.end(before) != duties.end(duty)) {
      found |= Mark.DUTY_CHANGE.bit() | (jumps(before, duty) * Mark.START_JUMP.bit());
    }
    return found;
  }
}
