package org.cuadrante.solver.problem;

/** Which patterns hold each duty, and so whether another list can still take it. */
public final class Holdings {

  private final Problem problem;
  private final int words;
  private final long[] held;

  public Holdings(Problem problem) {
    this.problem = problem;
    words = (problem.patterns().size() + Long.SIZE - 1) / Long.SIZE;
    held = new long[problem.duties().size() * words];
  }

  /** Whether a duty is free for a pattern, given as its {@link PatternTable#clashes}. */
  public boolean free(int duty, long[] clashes) {
    long met = held[duty * words] & clashes[0];
    for (int word = 1; word < words; word++) {
      met |= held[duty * words + word] & clashes[word];
    }
    return met == 0;
  }

  public boolean free(int duty, int pattern) {
    return free(duty, problem.patterns().clashes(problem.duties().type(duty), pattern));
  }

  /** Whether all the duties of a list are free for it. */
  public boolean admits(Regular regular) {
    for (int type : problem.patterns().typesWorked(regular.pattern())) {
      if (regular.duty(type) != DutyTable.NONE && !free(regular.duty(type), regular.pattern())) {
        return false;
      }
    }
    return true;
  }

  /** Takes the duties of a list that it admits, or gives back those of a list that it holds. */
  public void toggle(Regular regular) {
    int pattern = regular.pattern();
    for (int type : problem.patterns().typesWorked(pattern)) {
      if (regular.duty(type) != DutyTable.NONE) {
        held[regular.duty(type) * words + pattern / Long.SIZE] ^= 1L << pattern;
      }
    }
  }
}
