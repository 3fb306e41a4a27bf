package org.cuadrante.solver;

import static java.util.Comparator.comparingDouble;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cuadrante.solver.life.FirstLines;
import org.cuadrante.solver.life.LastResort;
import org.cuadrante.solver.life.ReliefAnnealer;
import org.cuadrante.solver.life.ReliefLine;
import org.cuadrante.solver.problem.Budget;
import org.cuadrante.solver.problem.LeftoverDuties;
import org.cuadrante.solver.problem.LineLimits;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.year.TermTable;
import org.cuadrante.solver.year.YearAnnealer;
import org.cuadrante.solver.year.YearList;
import org.cuadrante.solver.year.YearSelection;

/** Finds lawful relief for the selections of a year, and then gives it the best life it can. */
final class YearStaffing {

  /** How many rounds without progress a large relief gets before it is given up. */
  private static final int PATIENCE = 40;

  /** The rounds of a small one are short, so it gets more: so many drivers' dates, in all. */
  private static final int PATIENCE_IN_CELLS = 1_000_000;

  private static final int MOST_PATIENCE = 300;

  /** One regular in so many, and one more, joins a relief that has failed for the first time. */
  private static final int FIRST_DROPPED_ONE_IN = 40;

  /** The most steps for each driver and date that a year's relief is annealed for. */
  private static final int STEPS_A_CELL = 12_000;

  /** With more unlawful lines than one in so many, the annealing was too far off to blame any. */
  private static final int UNLAWFUL_ONE_IN = 20;

  private final TermTable terms;
  private final Problem problem;
  private final Effort effort;

  /** Lines that could not be made lawful. */
  private record Attempt(List<ReliefLine> lines, double faults) {}

  /** By the regulars' lists: the attempt at their relief that came closest. */
  private final Map<List<YearList>, Attempt> givenUp = new HashMap<>();

  YearStaffing(TermTable terms, Effort effort) {
    this.terms = terms;
    this.effort = effort;
    problem = terms.problem();
  }

  /** Relief for all the rest of the headcount, if lawful lines are found. */
  Optional<StaffedYear> withinHeadcount(YearSelection selection, Budget budget) {
    Optional<StaffedYear> all = with(problem.drivers() - selection.size(), selection, budget);
    if (all.isPresent() || problem.reliefWork().least() == 0) {
      return all;
    }
    // Under a tolerance, the work that is left may be too little for so many.
    long workLeft =
        problem.fairShare().totalWork()
            - selection.lists().stream().mapToLong(YearList::work).sum();
    long most =
        (workLeft + problem.contracts().lacking(line -> line.work().least()))
            / problem.reliefWork().least();
    return most < problem.drivers() - selection.size() ? with((int) most, selection, budget) : all;
  }

  /** The fewest relief drivers, up to so many, for whom lawful lines are found. */
  Optional<StaffedYear> withFewest(int most, YearSelection selection, Budget budget) {
    int least = selection.leftovers(terms).fewestDrivers();
    return least > most
        ? Optional.empty()
        : LeastCount.search(
            least, most, budget, drivers -> with(drivers, selection, budget.part(0.6)));
  }

  /**
   * Relief for the rest of the headcount, for as many of these lists as it takes. While the relief
   * cannot be made lawful, ever more of the regulars join it, and the annealing goes on from where
   * it stood.
   *
   * @param worthIt says of each smaller selection whether it is still worth trying
   */
  Optional<StaffedYear> droppingLists(
      YearSelection selection, Predicate<YearSelection> worthIt, Budget budget) {
    Optional<StaffedYear> staffed = withinHeadcount(selection, budget.part(0.45));
    YearSelection left = selection;
    for (int count = 1 + selection.size() / FIRST_DROPPED_ONE_IN;
        staffed.isEmpty() && left.size() > left.fixed() && !budget.over();
        count *= 2) {
      List<YearList> dropped =
          YearAnnealer.mostStraining(terms, left, Math.min(count, left.size() - left.fixed()));
      List<ReliefLine> tried = closestFor(left);
      boolean goesOn =
          givenUp.containsKey(left.lists()) && tried.size() == left.reliefTurns().size();
      left = left.asRelief(dropped);
      if (!worthIt.test(left)) {
        break;
      }
      staffed =
          goesOn
              ? madeLawful(
                  left,
                  Stream.concat(tried.stream(), dropped.stream().map(list -> list.asRelief(terms)))
                      .toList(),
                  budget.part(0.5))
              : withinHeadcount(left, budget.part(0.5));
    }
    return staffed;
  }

  private Optional<StaffedYear> with(int drivers, YearSelection selection, Budget budget) {
    LeftoverDuties leftovers = selection.leftovers(terms);
    if (drivers < leftovers.fewestDrivers()) {
      return Optional.empty();
    }
    return YearAnnealer.withReliefLeave(
            terms, selection.withRelief(drivers, problem.leave()), effort.settings().seed())
        .flatMap(
            withLeave ->
                madeLawful(
                    withLeave, FirstLines.of(problem, leftovers, withLeave.reliefTurns()), budget));
  }

  private Optional<StaffedYear> madeLawful(
      YearSelection selection, List<ReliefLine> lines, Budget budget) {
    ReliefAnnealer annealer = annealer(lines);
    int cells = Math.max(1, lines.size() * problem.horizon().size());
    if (!annealer.makeLawful(
        Math.min(MOST_PATIENCE, PATIENCE + PATIENCE_IN_CELLS / cells), budget)) {
      givenUp.merge(
          selection.lists(),
          new Attempt(annealer.lines(), annealer.faults()),
          BinaryOperator.minBy(comparingDouble(Attempt::faults)));
    }
    return annealer.best().map(lives -> new StaffedYear(selection, lives));
  }

  private List<ReliefLine> closestFor(YearSelection selection) {
    Attempt closest = givenUp.get(selection.lists());
    return closest == null ? List.of() : closest.lines();
  }

  /**
   * The contracts whose lines were still unlawful when the annealing gave up on a selection,
   * provided that the other lines were nearly all lawful by then.
   */
  List<String> contractsInTheWay(YearSelection selection) {
    List<ReliefLine> lines = closestFor(selection);
    List<LineLimits> unlawful =
        lines.stream()
            .filter(line -> !line.lawful(problem))
            .map(line -> line.limits(problem))
            .toList();
    long others = unlawful.stream().filter(limits -> limits.contract() == null).count();
    return others > lines.size() / UNLAWFUL_ONE_IN
        ? List.of()
        : unlawful.stream()
            .flatMap(limits -> Stream.ofNullable(limits.contract()))
            .distinct()
            .toList();
  }

  /** Lines that keep every rule but the tolerance on hours, with however many drivers it takes. */
  List<ReliefLine> asALastResort(YearSelection selection) {
    LeftoverDuties leftovers = selection.leftovers(terms);
    return LastResort.of(problem, leftovers, closestFor(selection));
  }

  /** The year with these lines, if they are lawful. */
  Optional<StaffedYear> staffedBy(List<ReliefLine> lines, YearSelection selection) {
    return annealer(lines).best().map(lives -> new StaffedYear(selection, lives));
  }

  /** The same year with a better life for the relief, for this share of the usual effort. */
  StaffedYear improved(StaffedYear year, double share, Budget budget) {
    ReliefAnnealer annealer = annealer(year.relief().lines());
    annealer.improve(
        (long) (share * STEPS_A_CELL / Math.max(1, problem.horizon().timesInAYear())), budget);
    annealer.levelHours(effort.forFirstStaffing(budget));
    return new StaffedYear(year.selection(), annealer.best().orElseThrow());
  }

  private ReliefAnnealer annealer(List<ReliefLine> lines) {
    return new ReliefAnnealer(problem, lines, effort.threads(), effort.settings().seed());
  }
}
