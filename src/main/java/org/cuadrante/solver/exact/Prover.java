package org.cuadrante.solver.exact;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.problem.Selection;
import org.cuadrante.solver.problem.Task;
import org.jspecify.annotations.Nullable;

/**
 * Proves the frontier's best selection optimal by asking the Choco model for anything better. What
 * the model finds goes to the frontier, and the questions start again from there; every "no" is
 * kept.
 */
public final class Prover {

  /** Above this many slots a proof is out of reach, and the model is not built. */
  private static final int MOST_SLOTS = 48;

  /** Likewise for slots × patterns × duties, with which the model's tables grow. */
  private static final int MOST_CHOICES = 150_000;

  private static final int FEW_SLOTS = 24;

  private final Task task;
  private final int mostRegulars;
  private final List<Slot> slots;
  private final boolean holdsForEveryPart;
  private final List<Question> refuted = new CopyOnWriteArrayList<>();
  private @Nullable ExactSearch search;
  private boolean outOfReach;

  /** Only one thread at a time may prove, but any may ask what is proven. */
  public Prover(Task task, int regularsBound) {
    this.task = task;
    slots = Slot.allOf(task.problem(), task.fixed(), regularsBound);
    mostRegulars = Math.min(regularsBound, slots.size());
    holdsForEveryPart = task.needs().holdForEveryPart();
  }

  /** Whether the depot is small enough to try. */
  public boolean withinReach() {
    Problem problem = task.problem();
    return !outOfReach
        && slots.size() <= MOST_SLOTS
        && (long) slots.size() * problem.patterns().size() * problem.duties().size() <= MOST_CHOICES
        && SelectionModel.canHold(problem, slots.size());
  }

  /** Whether it is so small that a proof is to be expected. */
  public boolean promising() {
    return withinReach() && slots.size() <= FEW_SLOTS;
  }

  /** No selection that holds the fixed lists has more regulars. */
  public int mostRegulars() {
    int most = mostRegulars;
    while (!refuted.isEmpty()
        && most > 0
        && settled(new Question(most, Question.ANY, Question.ANY))) {
      most--;
    }
    return most;
  }

  public boolean optimal(Selection selection) {
    return waysToBeat(selection).allMatch(this::settled);
  }

  /** Whether no selection with as many regulars has a lower worst deviation. */
  public boolean fairest(Selection selection) {
    return settled(fairerThan(selection));
  }

  public void proveOptimal(Budget budget) {
    settle(task.frontier()::best, this::waysToBeat, budget);
  }

  public void proveLargest(Budget budget) {
    settle(
        task.frontier()::largest,
        largest ->
            IntStream.rangeClosed(largest.size() + 1, mostRegulars)
                .mapToObj(count -> new Question(count, Question.ANY, Question.ANY)),
        budget);
  }

  /**
   * Proves the frontier's selection with this many regulars to be the fairest. There must be one.
   */
  public void proveFairest(int regulars, Budget budget) {
    settle(
        () -> task.frontier().with(regulars).orElseThrow(),
        best -> Stream.of(fairerThan(best)),
        budget);
  }

  private void settle(
      Supplier<Selection> incumbent,
      Function<Selection, Stream<Question>> questions,
      Budget budget) {
    while (withinReach() && !budget.over()) {
      Selection best = incumbent.get();
      Optional<Question> open =
          questions.apply(best).filter(question -> !settled(question)).findFirst();
      if (open.isEmpty()) {
        return;
      }
      if (search == null) {
        try {
          search = new ExactSearch(task.problem(), slots, task.needs(), budget);
        } catch (CancellationException tooLarge) {
          outOfReach = true;
          return;
        }
      }
      Budget whileOpen =
          budget.until(
              () ->
                  !incumbent.get().equals(best)
                      && questions.apply(incumbent.get()).noneMatch(open.get()::equals));
      ExactSearch.Answer answer = search.ask(open.get(), whileOpen);
      if (answer.selection().isPresent() && !task.frontier().offer(answer.selection().get())) {
        // It meets the relief's bounds, but no rosters were found: the model has no more to say.
        return;
      }
      if (answer.impossible()) {
        refuted.add(open.get());
      }
    }
  }

  /** With more regulars, with fewer where weights allow, and with as many but better balanced. */
  private Stream<Question> waysToBeat(Selection best) {
    boolean worstFirst = task.ranking().worstFirst();
    Stream<Question> otherCounts =
        IntStream.concat(
                IntStream.rangeClosed(best.size() + 1, mostRegulars),
                IntStream.range(task.fixed().size(), best.size()))
            .mapToObj(
                count -> {
                  long balance = task.ranking().balanceToBeat(best, count);
                  return worstFirst
                      ? new Question(count, balance, Question.ANY)
                      : new Question(count, Question.ANY, balance);
                });
    return Stream.concat(
        otherCounts,
        worstFirst
            ? Stream.of(fairerThan(best), new Question(best.size(), best.worst(), best.total() - 1))
            : Stream.of(new Question(best.size(), Question.ANY, best.total() - 1)));
  }

  private static Question fairerThan(Selection selection) {
    return new Question(selection.size(), selection.worst() - 1, Question.ANY);
  }

  private boolean settled(Question question) {
    Selection fixed = task.fixed();
    return question.worst() < fixed.worst()
        || question.total() < fixed.total()
        || refuted.stream().anyMatch(no -> no.settles(question, holdsForEveryPart));
  }
}
