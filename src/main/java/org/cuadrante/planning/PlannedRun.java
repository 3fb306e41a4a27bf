package org.cuadrante.planning;

import org.cuadrante.model.Plan;
import org.cuadrante.model.Roster;
import org.cuadrante.model.Scenario;

/** A run that has a plan, with the plan laid out. */
public record PlannedRun(RunSummary summary, Plan plan, Roster roster, Verdict verdict) {

  /**
   * The frozen scenario for which the plan is lawful. After a misfit it has more drivers than
   * asked.
   */
  public Scenario scenario() {
    return roster.scenario();
  }
}
