package org.cuadrante.model;

import java.io.Serializable;
import java.util.List;

/** Everything that one relief driver drives. */
public record ReliefRoster(List<Assignment> assignments) implements Serializable {

  public ReliefRoster {
    assignments = List.copyOf(assignments);
  }
}
