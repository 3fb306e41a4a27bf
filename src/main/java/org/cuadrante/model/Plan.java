package org.cuadrante.model;

import java.io.Serializable;
import java.util.List;

/** The answer to a scenario: a task list for each regular, and a roster for each relief driver. */
public record Plan(PlanSummary summary, List<TaskList> regulars, List<ReliefRoster> relief)
    implements Serializable {

  public Plan {
    regulars = List.copyOf(regulars);
    relief = List.copyOf(relief);
  }
}
