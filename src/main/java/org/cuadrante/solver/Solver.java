package org.cuadrante.solver;

import java.util.List;
import java.util.concurrent.Executor;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.text.Message;
import org.cuadrante.solver.problem.Problem;
import org.cuadrante.solver.problem.ReliefNeeds;

/**
 * Chooses the regulars' task lists and rosters the relief. The scenario must be sound, as {@code
 * ScenarioCheck} has it. A solver holds no state, so one may serve any number of solves at once.
 */
public final class Solver {

  private final Executor helperThreads;

  /**
   * The calling thread always works, and the solver starts none of its own.
   *
   * @param helperThreads runs the further threads that the settings allow. A solve ends on time
   *     even if it refuses them or never starts them.
   */
  public Solver(Executor helperThreads) {
    this.helperThreads = helperThreads;
  }

  /**
   * The best plan that can be found in time. It ends sooner when that plan is proven optimal. A
   * plan built around pinned or earlier lists is never called optimal.
   *
   * @throws InvalidInputException if pinned lists are invalid or cannot be held together
   */
  public Outcome solve(
      Scenario scenario, SolveSettings settings, Start start, SolveMonitor monitor) {
    return new Solve(scenario, start, Effort.of(settings, helperThreads, monitor)).run();
  }

  /** Why {@link #solve} would refuse these pinned lists; nothing if it would not. */
  public static List<Message> pinProblems(Scenario scenario, List<TaskList> pinned) {
    Problem problem = new Problem(scenario);
    return new FixedLists(problem, new ReliefNeeds(problem)).takeValid(pinned);
  }

  /**
   * The least worst deviation found for each of several numbers of regulars, fewest first, whatever
   * the scenario's objective. Where the relief must fit and nothing does, there are no points.
   */
  public List<TradeoffPoint> tradeoff(
      Scenario scenario, SolveSettings settings, SolveMonitor monitor) {
    return new Tradeoff(scenario, Effort.of(settings, helperThreads, monitor)).run();
  }
}
