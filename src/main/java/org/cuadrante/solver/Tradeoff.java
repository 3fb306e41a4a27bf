package org.cuadrante.solver;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.cuadrante.model.Plan;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.Frontier;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.problem.ReliefNeeds;
import org.cuadrante.solver.problem.Selection;
import org.cuadrante.solver.problem.Task;
import org.cuadrante.solver.relief.Relief;

/** Looks for the fairest plan at each of several numbers of regulars. */
final class Tradeoff {

  /** With up to this many regulars, every count is tried. */
  private static final int MOST_POINTS = 24;

  private static final int POINTS_OF_A_LARGE_DEPOT = 12;

  /** The rest of the time goes to the relief of every point. */
  private static final double SHARE_FOR_SELECTIONS = 0.6;

  private final Effort effort;
  private final Task task;
  private final Frontier frontier;
  private final Staffing staffing;

  Tradeoff(Problem problem, Effort effort) {
    this.effort = effort;
    task = Task.of(problem, new ReliefNeeds(problem), Selection.of(List.of()));
    frontier = task.frontier();
    staffing = new Staffing(task, effort);
  }

  List<TradeoffPoint> run() {
    if (!task.needs().metBy(List.of())) {
      return List.of();
    }
    Search search = new Search(task, effort);
    if (staffing.mustFit() && search.prover().promising()) {
      new Fitting(task, task.fixed(), effort).beStrict();
    }
    Budget budget = effort.budget().part(SHARE_FOR_SELECTIONS);
    search.firstPass(budget);
    search.prover().proveLargest(budget.part(0.15));
    effort.threads().run(budget.part(0.2), search::moreRegulars);
    List<Integer> counts = counts(frontier.largest().size());
    if (search.prover().promising()) {
      forEach(
          counts, budget.part(0.3), (count, part) -> search.level(0, count, part.atMost(300_000)));
      forEach(
          counts.stream().sorted().toList(),
          budget.part(0.8),
          (count, part) -> prove(search, count, part));
    }
    List<Integer> open =
        counts.stream()
            .filter(count -> frontier.with(count).filter(search.prover()::fairest).isEmpty())
            .toList();
    forEach(
        open,
        budget,
        (count, part) ->
            effort.threads().run(part, (member, own) -> search.level(member, count, own)));
    counts.forEach(count -> search.level(0, count, budget.atMost(0)));
    return staff(search, counts);
  }

  private void prove(Search search, int count, Budget budget) {
    if (frontier.with(count).isPresent()) {
      search.prover().proveFairest(count, budget);
    }
  }

  /** From the most regulars down, closest together at the top, where fairness changes fastest. */
  static List<Integer> counts(int most) {
    if (most <= MOST_POINTS) {
      return IntStream.iterate(most, count -> count >= Math.min(1, most), count -> count - 1)
          .boxed()
          .toList();
    }
    return IntStream.range(0, POINTS_OF_A_LARGE_DEPOT)
        .map(
            point ->
                most
                    - Math.max(
                        point,
                        (int)
                            (0.6 * most * Math.pow(point / (POINTS_OF_A_LARGE_DEPOT - 1.0), 1.6))))
        .boxed()
        .toList();
  }

  private static void forEach(
      List<Integer> counts, Budget budget, BiConsumer<Integer, Budget> work) {
    for (int index = 0; index < counts.size(); index++) {
      work.accept(counts.get(index), budget.part(1.0 / (counts.size() - index)));
    }
  }

  /**
   * Fitting comes before levelling, since a point whose relief must fit and does not is left out.
   * So are those whose turn comes after the overtime, unless there is no point yet.
   */
  private List<TradeoffPoint> staff(Search search, List<Integer> counts) {
    effort.watch().enter(Progress.Phase.RELIEF);
    Queue<Relief> reliefs = new ConcurrentLinkedQueue<>();
    Budget forTheFirst = effort.forFirstFit();
    Budget forTheRest = effort.forRelief();
    shareOut(
        counts.stream().flatMap(count -> frontier.with(count).stream()).toList(),
        (selection, share) -> {
          Budget budget = (reliefs.isEmpty() ? forTheFirst : forTheRest).twin();
          if (budget.over() && !reliefs.isEmpty()) {
            return;
          }
          Relief relief = staffing.reliefOf(selection);
          if (!staffing.mustFit() || relief.fitInto(task.problem().drivers(), budget)) {
            reliefs.add(relief);
          }
        });
    Map<Integer, TradeoffPoint> points = new ConcurrentSkipListMap<>();
    Budget forLevelling = effort.forRelief();
    shareOut(
        reliefs,
        (relief, share) -> {
          Selection selection = relief.selection();
          Plan plan = staffing.complete(relief, false, forLevelling.twin().part(share));
          points.put(
              selection.size(),
              new TradeoffPoint(
                  selection.size(),
                  plan.summary().worstDeviationMinutes(),
                  search.prover().fairest(selection),
                  plan));
        });
    return List.copyOf(points.values());
  }

  /** Has the threads work through these items, telling each its fair share of the time left. */
  private <T> void shareOut(Collection<T> items, ObjDoubleConsumer<T> work) {
    Queue<T> waiting = new ConcurrentLinkedQueue<>(items);
    effort
        .threads()
        .run(
            effort.budget(),
            (member, unused) -> {
              for (T next = waiting.poll(); next != null; next = waiting.poll()) {
                work.accept(next, Math.min(1, effort.threads().size() / (waiting.size() + 1.0)));
              }
            });
  }
}
