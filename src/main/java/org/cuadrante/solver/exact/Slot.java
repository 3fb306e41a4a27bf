package org.cuadrante.solver.exact;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cuadrante.solver.problem.DutyTable;
import org.cuadrante.solver.problem.Holdings;
import org.cuadrante.solver.problem.PatternTable;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.problem.Regular;
import org.cuadrante.solver.problem.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Room for one regular in the model. Tying a slot to a duty of the busiest type that its patterns
 * need leaves no two slots alike, and so no symmetry for the search to wade through.
 *
 * @param anchor the duty that its list must hold, or {@link DutyTable#NONE}
 * @param patterns those that its list may have
 * @param twin whether it repeats the slot before it, because several lists can share the anchor
 * @param fixed the list that it must hold, if any
 */
record Slot(int anchor, BitSet patterns, boolean twin, @Nullable Regular fixed) {

  /** Slots enough for every selection that holds the fixed lists, up to this many regulars. */
  static List<Slot> allOf(Problem problem, Selection fixed, int mostRegulars) {
    List<Slot> slots = new ArrayList<>();
    for (Regular regular : fixed.regulars()) {
      BitSet pattern = new BitSet();
      pattern.set(regular.pattern());
      slots.add(new Slot(DutyTable.NONE, pattern, false, regular));
    }
    Holdings taken = new Holdings(problem);
    fixed.regulars().forEach(taken::toggle);
    BitSet unplaced = new BitSet();
    unplaced.set(0, problem.patterns().size());
    for (int type = keyType(problem, unplaced); type >= 0; type = keyType(problem, unplaced)) {
      BitSet patterns = needing(problem, unplaced, type);
      int sharers = mostSharers(problem, type, patterns);
      problem
          .duties()
          .ofType(type)
          .filter(duty -> patterns.stream().anyMatch(pattern -> taken.free(duty, pattern)))
          .forEach(duty -> addCopies(slots, duty, patterns, sharers));
      unplaced.andNot(patterns);
    }
    if (!unplaced.isEmpty()) {
      addCopies(slots, DutyTable.NONE, unplaced, mostRegulars);
    }
    return slots;
  }

  private static void addCopies(List<Slot> slots, int anchor, BitSet patterns, int copies) {
    for (int copy = 0; copy < copies; copy++) {
      slots.add(new Slot(anchor, patterns, copy > 0, null));
    }
  }

  /** The type that most of these patterns need, and among those the most worked; or −1. */
  private static int keyType(Problem problem, BitSet patterns) {
    return IntStream.range(0, problem.types())
        .filter(type -> !needing(problem, patterns, type).isEmpty())
        .boxed()
        .max(
            comparingInt((Integer type) -> needing(problem, patterns, type).cardinality())
                .thenComparingInt(
                    type ->
                        patterns.stream()
                            .map(pattern -> problem.patterns().periods(pattern, type))
                            .sum()))
        .orElse(-1);
  }

  private static BitSet needing(Problem problem, BitSet patterns, int type) {
    BitSet needing = new BitSet();
    patterns.stream().filter(pattern -> problem.needs(pattern, type)).forEach(needing::set);
    return needing;
  }

  /** Proposition 2's <i>eᵢ</i> for these patterns, or less where few of them keep apart. */
  private static int mostSharers(Problem problem, int type, BitSet patterns) {
    PatternTable table = problem.patterns();
    int periods = problem.scenario().occurrences(problem.scenario().periodTypes().get(type));
    int fewest = patterns.stream().map(pattern -> table.periods(pattern, type)).min().orElseThrow();
    long mostApart =
        patterns.stream()
            .mapToLong(
                one -> patterns.stream().filter(other -> !table.clash(type, one, other)).count())
            .max()
            .orElseThrow();
    return (int) Math.min(periods / fewest, 1 + mostApart);
  }

  /** The real duties of a type that its list may hold, before any rule is applied. */
  IntStream duties(Problem problem, int type) {
    if (fixed != null) {
      return IntStream.of(fixed.duty(type)).filter(duty -> duty != DutyTable.NONE);
    }
    boolean anchored = anchor != DutyTable.NONE && problem.duties().type(anchor) == type;
    return anchored ? IntStream.of(anchor) : problem.duties().ofType(type);
  }
}
