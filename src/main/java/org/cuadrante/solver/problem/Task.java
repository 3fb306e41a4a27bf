package org.cuadrante.solver.problem;

/**
 * What every method works on.
 *
 * @param fixed the lists that each selection must hold
 */
public record Task(
    Problem problem, ReliefNeeds needs, Ranking ranking, Selection fixed, Frontier frontier) {

  public static Task of(Problem problem, ReliefNeeds needs, Selection fixed) {
    Ranking ranking = new Ranking(problem);
    return new Task(problem, needs, ranking, fixed, new Frontier(ranking, fixed));
  }
}
