package org.cuadrante.solver.problem;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/**
 * The best selection found for each number of regulars. It is where the methods and the threads
 * meet: each offers what it finds, and starts from what the others have found.
 */
public final class Frontier {

  private final Ranking ranking;
  private final Selection first;
  private final NavigableMap<Integer, Selection> byCount = new TreeMap<>();
  private Selection best;
  private volatile Predicate<Selection> test = selection -> true;

  /** It always holds this first selection, which is not tested. */
  public Frontier(Ranking ranking, Selection first) {
    this.ranking = ranking;
    this.first = first;
    best = first;
    byCount.put(first.size(), first);
  }

  /**
   * Keeps a feasible selection if it is the best of its size.
   *
   * @return false if it would have been kept but for the test
   */
  public boolean offer(Selection selection) {
    if (with(selection.size())
        .filter(known -> ranking.compare(known, selection) <= 0)
        .isPresent()) {
      return true;
    }
    boolean passes = test.test(selection);
    if (passes) {
      keep(selection);
    }
    return passes;
  }

  private synchronized void keep(Selection selection) {
    byCount.merge(selection.size(), selection, BinaryOperator.minBy(ranking));
    if (ranking.compare(selection, best) < 0) {
      best = selection;
    }
  }

  /** Forgets what was offered, and from now on keeps only what passes this test. */
  public synchronized void insistOn(Predicate<Selection> stricter) {
    test = stricter;
    byCount.clear();
    best = first;
    keep(first);
  }

  public synchronized Selection best() {
    return best;
  }

  /** The selection with the most regulars. */
  public synchronized Selection largest() {
    return byCount.lastEntry().getValue();
  }

  public synchronized Optional<Selection> with(int regulars) {
    return Optional.ofNullable(byCount.get(regulars));
  }

  /** The selection of the nearest size above this one, or else the largest. */
  public synchronized Selection above(int regulars) {
    Map.Entry<Integer, Selection> next = byCount.higherEntry(regulars);
    return next == null ? largest() : next.getValue();
  }
}
