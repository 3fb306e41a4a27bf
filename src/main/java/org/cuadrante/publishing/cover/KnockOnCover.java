package org.cuadrante.publishing.cover;

import static java.util.Comparator.comparingInt;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.publishing.roster.NamedDriver;

/**
 * Covers a duty that no free driver may take, in two steps: one driver hands a duty of their own to
 * a colleague, and so gains the date, the rest or the day off that they need to take it.
 */
final class KnockOnCover {

  /** How far from the open duty the one that is handed on may lie, nearest first. */
  private static final List<Integer> DAYS_AWAY = List.of(0, -1, 1, -2, 2, -3, 3);

  private static final int STEPS = 100_000;

  private record Chain(
      NamedDriver taker, DatedDuty handedOn, NamedDriver colleague, int newcomers) {}

  private final Board board;
  private final DatedDuty open;
  private final Set<Long> moved;
  private final List<NamedDriver> movedFirst;
  private final Map<LocalDate, List<NamedDriver>> free = new HashMap<>();
  private int stepsLeft = STEPS;

  KnockOnCover(Board board, DatedDuty open) {
    this.board = board;
    this.open = open;
    this.moved = board.movedDrivers();
    this.movedFirst =
        board.inCallingOrder(open.date()).stream().sorted(comparingInt(this::newcomer)).toList();
  }

  /** Puts on the board the chain that disturbs the fewest people who were not yet moved, if any. */
  void apply() {
    Chain best = null;
    for (NamedDriver taker : movedFirst) {
      if (stepsLeft <= 0 || (best != null && best.newcomers() <= newcomer(taker))) {
        break;
      }
      for (int days : DAYS_AWAY) {
        Chain chain = chain(taker, open.date().plusDays(days)).orElse(null);
        if (chain != null && (best == null || chain.newcomers() < best.newcomers())) {
          best = chain;
        }
      }
    }
    if (best != null) {
      board.release(best.taker(), best.handedOn().date());
      board.give(best.taker(), open);
      board.give(best.colleague(), best.handedOn());
    }
  }

  private Optional<Chain> chain(NamedDriver taker, LocalDate date) {
    DatedDuty handedOn = board.dutyOf(taker.id(), date).orElse(null);
    if (handedOn == null || board.isPast(date)) {
      return Optional.empty();
    }
    board.release(taker, date);
    boolean helps = board.canTake(taker, open);
    board.give(taker, handedOn);
    if (!helps) {
      return Optional.empty();
    }
    for (NamedDriver colleague : freeOn(date)) {
      stepsLeft--;
      if (board.canTake(colleague, handedOn)) {
        return Optional.of(
            new Chain(taker, handedOn, colleague, newcomer(taker) + newcomer(colleague)));
      }
    }
    return Optional.empty();
  }

  private List<NamedDriver> freeOn(LocalDate date) {
    return free.computeIfAbsent(
        date,
        first ->
            movedFirst.stream()
                .filter(driver -> board.dutyOf(driver.id(), date).isEmpty())
                .toList());
  }

  private int newcomer(NamedDriver driver) {
    return moved.contains(driver.id()) ? 0 : 1;
  }
}
