package org.cuadrante.solver.exact;

/** Is there a selection with exactly so many regulars, and scaled deviations of at most these? */
record Question(int regulars, long worst, long total) {

  static final long ANY = Long.MAX_VALUE;

  /**
   * Whether a "no" to this question answers another too.
   *
   * @param holdsForEveryPart whether dropping lists from a feasible selection leaves it feasible
   */
  boolean settles(Question other, boolean holdsForEveryPart) {
    return (other.regulars == regulars || (holdsForEveryPart && other.regulars > regulars))
        && other.worst <= worst
        && other.total <= total;
  }
}
