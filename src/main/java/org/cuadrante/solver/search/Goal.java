package org.cuadrante.solver.search;

import java.util.Optional;
import org.cuadrante.solver.problem.Selection;

/** What an annealer is after for a while: how it charges a draft, and which drafts are finds. */
interface Goal {

  /** Sets the tariff and the fines for this point of the run, 0 to 1, and gives the temperature. */
  double prepare(double progress);

  int fewestLists();

  int mostLists();

  int exchangesARebuild();

  /** Looks at the draft after a change, and remembers it if it is the best so far. */
  void notice();

  /** The best draft since this was last asked, if any was a find. */
  Optional<Selection> takeFind();

  /** Forgets its last find, which has turned out to leave the relief too little. */
  void disown(Selection infeasible);
}
