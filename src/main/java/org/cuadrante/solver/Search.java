package org.cuadrante.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.cuadrante.solver.bound.RegularsBound;
import org.cuadrante.solver.exact.Prover;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.Frontier;
import org.cuadrante.solver.problem.Selection;
import org.cuadrante.solver.problem.Task;
import org.cuadrante.solver.search.Annealer;

/** The methods that work on one task, and the order in which they take their turns. */
final class Search {

  private static final double SHARE_FOR_REGULARS = 0.3;
  private static final double SHARE_FOR_WORST = 0.7;

  /** Enough for a fair plan, and short enough not to hold up the proof on a small depot. */
  private static final int FIRST_STEPS_A_DUTY = 4_000;

  /** With less time than this a proof may not end, so the annealing has the first turn. */
  private static final Duration SHORT_TIME = Duration.ofSeconds(2);

  private final Task task;
  private final Effort effort;
  private final Frontier frontier;
  private final int bound;
  private final Prover prover;
  private final Map<Integer, Annealer> annealers = new ConcurrentHashMap<>();

  Search(Task task, Effort effort) {
    this.task = task;
    this.effort = effort;
    frontier = task.frontier();
    bound =
        Math.max(
            task.fixed().size(),
            RegularsBound.of(task.problem(), task.needs(), effort.budget().twin().part(0.2)));
    prover = new Prover(task, bound);
    effort.watch().follow(this::progress);
  }

  Prover prover() {
    return prover;
  }

  /** A bound on every plan. What is proven with some lists fixed says nothing of other plans. */
  int regularsBound() {
    return task.fixed().size() == 0 ? prover.mostRegulars() : bound;
  }

  private Progress progress(Progress.Phase phase) {
    return Watch.progress(phase, task.problem(), frontier.best(), regularsBound());
  }

  Annealer annealer(int member) {
    return annealers.computeIfAbsent(
        member,
        first ->
            new Annealer(
                task, bound, new SplittableRandom(effort.settings().seed()).nextLong() + member));
  }

  /**
   * A short pass over all the goals, so that there is soon a plan worth having. On a depot so large
   * that regulars are still coming fast, it takes more of the budget for them.
   */
  void firstPass(Budget budget) {
    long steps = (long) FIRST_STEPS_A_DUTY * Math.max(10, task.problem().duties().size());
    Long workLimit = effort.settings().workLimit();
    annealer(0).firstLists(effort.forFirstLists());
    moreRegulars(
        0,
        effort.evenIfStopped().atMost(Math.min(steps / 50, workLimit == null ? steps : workLimit)));
    Budget growing = budget.part(0.6);
    int before;
    do {
      before = frontier.largest().size();
      moreRegulars(0, growing.part(0.15).atMost(steps / 4));
    } while (frontier.largest().size() > 1.02 * before && !growing.over());
    if (prover.promising()
        && !budget.pacedBySteps()
        && budget.timeLeft().compareTo(SHORT_TIME) < 0) {
      anneal(budget.part(0.35).atMost(2 * steps));
      effort.threads().run(budget.part(0.9).atMost(6 * steps), this::lowerTotalTwice);
    } else {
      anneal(budget.part(0.1).atMost(steps));
    }
  }

  /** A small depot has its regulars and its worst deviation long before it has its least total. */
  private void lowerTotalTwice(int member, Budget budget) {
    annealer(member).lowerTotal(frontier.best(), budget.part(0.5));
    annealer(member).lowerTotal(frontier.best(), budget);
  }

  /** The caller tries for a proof while the helpers go on looking for something better. */
  void tryToProve(Budget budget) {
    if (!prover.withinReach()) {
      return;
    }
    double share = prover.promising() ? 0.8 : 0.25;
    effort
        .threads()
        .run(
            budget.part(share),
            (member, own) -> {
              if (member == 0) {
                prover.proveOptimal(own);
              }
              for (long steps = FIRST_STEPS_A_DUTY * 100L; member > 0 && !own.over(); steps *= 2) {
                passOverGoals(member, own.atMost(steps));
              }
            });
  }

  /** Every thread makes one pass over the goals, taking the whole budget unless all is proven. */
  void anneal(Budget budget) {
    if (!prover.optimal(frontier.best()) && !budget.over()) {
      effort.threads().run(budget, this::passOverGoals);
    }
  }

  private void passOverGoals(int member, Budget budget) {
    moreRegulars(member, budget.part(task.ranking().weighted() ? 0.2 : SHARE_FOR_REGULARS));
    if (task.ranking().weighted()) {
      weighCounts(member, budget.part(0.6));
    }
    level(member, frontier.best().size(), budget);
  }

  void moreRegulars(int member, Budget budget) {
    effort.watch().enter(Progress.Phase.REGULARS);
    annealer(member).moreRegulars(prover.mostRegulars(), budget);
    effort.watch().enter(Progress.Phase.BALANCE);
  }

  /** Levels counts on either side of the best, at a distance that narrows. */
  private void weighCounts(int member, Budget budget) {
    int largest = frontier.largest().size();
    List<Integer> offsets = new ArrayList<>();
    for (int step = (largest + 1) / 2; step > 0; step = step * 3 / 5) {
      offsets.addAll(List.of(-step, step));
    }
    level(member, largest, budget.part(1.0 / (offsets.size() + 1)));
    for (int index = 0; index < offsets.size(); index++) {
      int count =
          Math.max(
              task.fixed().size(), Math.min(largest, frontier.best().size() + offsets.get(index)));
      level(member, count, budget.part(1.0 / (offsets.size() - index)));
    }
  }

  /** Improves the balance for this many regulars, starting from a larger selection if need be. */
  void level(int member, int regulars, Budget budget) {
    Selection cut = frontier.above(regulars).cutTo(regulars, task.fixed());
    if (task.needs().holdForEveryPart() || task.needs().metBy(cut.regulars())) {
      frontier.offer(cut);
    }
    Annealer annealer = annealer(member);
    if (task.ranking().worstFirst()) {
      Budget unproven =
          budget
              .part(SHARE_FOR_WORST)
              .until(() -> frontier.with(regulars).filter(prover::fairest).isPresent());
      frontier.with(regulars).ifPresent(start -> annealer.lowerWorst(start, unproven.part(0.35)));
      annealer.replaceWorst(regulars, unproven.part(0.45));
      frontier.with(regulars).ifPresent(start -> annealer.lowerWorst(start, unproven));
    }
    frontier.with(regulars).ifPresent(start -> annealer.lowerTotal(start, budget));
  }
}
