package org.cuadrante.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cuadrante.model.FairShare;
import org.cuadrante.model.Plan;
import org.cuadrante.model.ReliefBound;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.solver.life.ReliefAnnealer;
import org.cuadrante.solver.life.ReliefLine;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.problem.Selection;
import org.cuadrante.solver.problem.SelectionFigures;
import org.cuadrante.solver.year.YearList;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a scenario with terms, leave or rules of working time, from its start to an outcome.
 */
final class YearSolve {

  private final Problem problem;
  private final Scenario scenario;
  private final Start start;
  private final Effort effort;
  private final YearSearch search;

  YearSolve(Problem problem, Start start, Effort effort) {
    this.problem = problem;
    this.start = start;
    this.effort = effort;
    scenario = problem.scenario();
    search = new YearSearch(problem, start, effort);
    InvalidInputException.throwIfAny(search.pins().problems());
  }

  Outcome run() {
    if (!scenario.rules().reliefMustFit()) {
      return finish(search, null);
    }
    List<ReliefBound> forbidding = forbiddingBounds();
    if (forbidding.isEmpty() && (search.secureAPlan(effort.forFirstFit()) || fitsWithRegulars())) {
      return finish(search, null);
    }
    YearSearch larger = withMoreDrivers(forbidding);
    Scenario solved = larger.terms().problem().scenario();
    if (larger.terms().problem().drivers() == problem.drivers()
        && solved.rules().equals(scenario.rules())) {
      return finish(larger, null);
    }
    List<Message> causes = new ArrayList<>();
    for (String contract :
        search.staffing().contractsInTheWay(search.fixed(search.pins().pinned()))) {
      causes.add(Message.of("solver.misfit.contract", contract));
    }
    causes.addAll(
        new CostlyRules(scenario, pinned(), effort)
            .find(effort.forStaffing(effort.budget().part(0.3))));
    Integer tolerance = solved.rules().maxReliefDeviationMinutes();
    if (tolerance != null && !tolerance.equals(scenario.rules().maxReliefDeviationMinutes())) {
      causes.add(Message.of("solver.misfit.widened", Hours.length(tolerance)));
    }
    return finish(larger, new Misfit(problem.drivers(), forbidding, solved, causes));
  }

  /**
   * Regulars are free of the cap on duties and of the relief's tolerance, so they may make it fit.
   */
  private boolean fitsWithRegulars() {
    if (!effort.budget().over()) {
      search.chooseRegulars(effort.budget().part(0.2));
    }
    return search.best().isPresent();
  }

  private Outcome finish(YearSearch solving, @Nullable Misfit misfit) {
    YearProof proof = new YearProof(solving, effort);
    effort.watch().follow(phase -> progress(solving, phase, proof.regularsBound()));
    effort.watch().report();
    solving.chooseRegulars(effort.budget());
    boolean proven = proof.attempt(effort.budget().part(0.6));
    Plan plan = solving.complete(solving.best().orElseThrow(), proven, effort.budget());
    effort.watch().report();
    return new Outcome(plan, proof.regularsBound(), misfit);
  }

  private static Progress progress(YearSearch solving, Progress.Phase phase, int bound) {
    SelectionFigures best =
        solving
            .best()
            .<SelectionFigures>map(StaffedYear::selection)
            .orElse(Selection.of(List.of()));
    return Watch.progress(phase, solving.terms().problem(), best, bound);
  }

  /** The search at the least headcount at which a plan is found, with that plan in hand. */
  private YearSearch withMoreDrivers(List<ReliefBound> forbidding) {
    int least =
        forbidding.stream().mapToInt(ReliefBound::drivers).max().orElse(problem.drivers() + 1);
    Budget budget = effort.forFirstFit().part(0.5);
    return LeastCount.search(
            least,
            2 * least,
            budget,
            drivers ->
                Optional.of(searchAt(drivers, List.of()))
                    .filter(larger -> larger.secureAPlan(budget.part(0.6))))
        .orElseGet(this::asALastResort);
  }

  private YearSearch asALastResort() {
    List<ReliefLine> lines =
        levelled(search.staffing().asALastResort(search.fixed(search.pins().pinned())));
    YearSearch larger =
        searchAt(Math.max(problem.drivers(), search.pins().pinned() + lines.size()), lines);
    larger.keep(
        larger.staffing().staffedBy(lines, larger.fixed(larger.pins().pinned())).orElseThrow());
    return larger;
  }

  /**
   * The drivers who were taken on last have next to no work. Their hours are levelled with the
   * others' before the tolerance is widened, or it would stay wide enough to leave them so.
   */
  private List<ReliefLine> levelled(List<ReliefLine> lines) {
    Problem anyHours =
        new Problem(scenario.withRules(scenario.rules().withMaxReliefDeviationMinutes(null)));
    ReliefAnnealer annealer =
        new ReliefAnnealer(anyHours, lines, effort.threads(), effort.settings().seed());
    annealer.levelHours(effort.forFirstFit().part(0.3));
    return annealer.best().orElseThrow().lines();
  }

  /**
   * More drivers have a lower fair share. Where that takes it out of the reach of a pinned list, or
   * of one of these relief lines, the tolerance is widened to suit.
   */
  private YearSearch searchAt(int drivers, List<ReliefLine> lines) {
    FairShare share = problem.fairShare().withDrivers(drivers);
    Rules rules = scenario.rules();
    Scenario larger =
        scenario
            .withDrivers(drivers)
            .withRules(
                rules
                    .withMaxDeviationMinutes(
                        Misfit.widened(
                            rules.maxDeviationMinutes(),
                            share,
                            search.fixed(search.pins().pinned()).lists().stream()
                                .mapToLong(YearList::work)))
                    .withMaxReliefDeviationMinutes(Misfit.widenedForRelief(problem, share, lines)));
    return new YearSearch(new Problem(larger), new Start(pinned(), start.earlier()), effort);
  }

  /** The pinned lists, with the leave that they were given. */
  private List<TaskList> pinned() {
    return IntStream.range(0, search.pins().pinned()).mapToObj(search.pins()::asGiven).toList();
  }

  /** The cap on duties binds only the relief, so its bound proves nothing here. */
  private List<ReliefBound> forbiddingBounds() {
    return Misfit.boundsAbove(scenario, pinned()).stream()
        .filter(bound -> bound.reason() != ReliefBound.Reason.WORKLOAD)
        .toList();
  }
}
