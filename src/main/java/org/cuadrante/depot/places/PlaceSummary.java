package org.cuadrante.depot.places;

import java.io.Serializable;
import java.util.List;

/**
 * A sign-on place as its page shows it.
 *
 * @param duties how many sign on there, over all period types
 * @param aliases the other labels that imports read as this place
 */
public record PlaceSummary(long id, long version, String name, long duties, List<String> aliases)
    implements Serializable {
  public PlaceSummary {
    aliases = List.copyOf(aliases);
  }
}
