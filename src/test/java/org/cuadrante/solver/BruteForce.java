package org.cuadrante.solver;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.Duty;
import org.cuadrante.model.DutyIndex;
import org.cuadrante.model.FairShare;
import org.cuadrante.model.Leftovers;
import org.cuadrante.model.Objective;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.check.TaskListCheck;

/**
 * Tries every selection of every valid list. It uses the model's checks and nothing of the solver.
 */
public final class BruteForce {

  /** A selection's figures, with scaled deviations. */
  public record Figures(int regulars, long worst, long total) {}

  private record Candidate(TaskList list, Set<DatedDuty> driven, long deviation) {}

  private final Scenario scenario;
  private final DutyIndex index;
  private final FairShare fairShare;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Set<Figures> feasible = new HashSet<>();

  /** Where the relief must fit, it applies the four bounds and builds no rosters. */
  public BruteForce(Scenario scenario) {
    this.scenario = scenario;
    index = new DutyIndex(scenario);
    fairShare = Sizing.of(scenario).fairShare();
    TaskListCheck check = new TaskListCheck(scenario);
    allLists(scenario).stream()
        .filter(list -> check.faults(list).isEmpty())
        .map(this::candidate)
        .forEach(candidates::add);
    extend(new ArrayList<>(), 0, new HashSet<>());
  }

  /** All dⁿ·m lists, valid or not, with the fictitious duties too. */
  public static List<TaskList> allLists(Scenario scenario) {
    List<Map<String, String>> choices = List.of(Map.of());
    for (PeriodType type : scenario.periodTypes()) {
      List<Map<String, String>> longer = new ArrayList<>(choices);
      for (Map<String, String> choice : choices) {
        for (Duty duty : type.duties()) {
          Map<String, String> with = new HashMap<>(choice);
          with.put(type.id(), duty.id());
          longer.add(with);
        }
      }
      choices = longer;
    }
    return choices.stream()
        .flatMap(
            duties ->
                scenario.patterns().stream().map(pattern -> new TaskList(pattern.id(), duties)))
        .toList();
  }

  private Candidate candidate(TaskList list) {
    List<DatedDuty> driven = index.drivenBy(list);
    return new Candidate(
        list,
        Set.copyOf(driven),
        fairShare.scaledDeviation(driven.stream().mapToLong(day -> day.duty().work()).sum()));
  }

  private void extend(List<Candidate> chosen, int from, Set<DatedDuty> taken) {
    int relief = fairShare.drivers() - chosen.size();
    if (scenario.dates().stream()
        .anyMatch(
            date ->
                index.dutiesOn(date).stream().filter(duty -> !taken.contains(duty)).count()
                    > relief)) {
      return;
    }
    Figures figures = figures(chosen);
    if (!feasible.contains(figures)
        && (!scenario.rules().reliefMustFit()
            || new Leftovers(scenario, chosen.stream().map(Candidate::list).toList())
                    .tightestBound()
                    .drivers()
                <= relief)) {
      feasible.add(figures);
    }
    for (int next = from; next < candidates.size(); next++) {
      Candidate candidate = candidates.get(next);
      if (Collections.disjoint(taken, candidate.driven())) {
        chosen.add(candidate);
        taken.addAll(candidate.driven());
        extend(chosen, next, taken);
        taken.removeAll(candidate.driven());
        chosen.remove(chosen.size() - 1);
      }
    }
  }

  private static Figures figures(List<Candidate> chosen) {
    return new Figures(
        chosen.size(),
        chosen.stream().mapToLong(Candidate::deviation).max().orElse(0),
        chosen.stream().mapToLong(Candidate::deviation).sum());
  }

  public Figures figuresOf(List<TaskList> lists) {
    return figures(lists.stream().map(this::candidate).toList());
  }

  public Set<Figures> feasible() {
    return feasible;
  }

  public int mostRegulars() {
    return feasible.stream().mapToInt(Figures::regulars).max().orElse(0);
  }

  /** Orders figures by the scenario's goals, the better first. */
  public Comparator<Figures> goals() {
    Objective objective = scenario.objective();
    ToLongFunction<Figures> balance =
        objective.balance() == Objective.Balance.WORST ? Figures::worst : Figures::total;
    Objective.Weights weights = objective.weights();
    if (weights == null) {
      return comparingInt((Figures figures) -> -figures.regulars())
          .thenComparingLong(balance)
          .thenComparingLong(Figures::total);
    }
    return comparing(
        figures ->
            weights
                .balance()
                .multiply(BigDecimal.valueOf(balance.applyAsLong(figures)))
                .subtract(
                    weights
                        .regulars()
                        .multiply(
                            BigDecimal.valueOf((long) figures.regulars() * fairShare.drivers()))));
  }

  public Figures best() {
    return Collections.min(feasible, goals());
  }
}
