package org.cuadrante.depot;

import java.io.Serializable;
import org.cuadrante.depot.store.Depot;

/** A depot as lists and page headings name it. */
public record DepotSummary(long id, String name, boolean archived) implements Serializable {
  static DepotSummary of(Depot depot) {
    return new DepotSummary(depot.id(), depot.name(), depot.archived());
  }
}
