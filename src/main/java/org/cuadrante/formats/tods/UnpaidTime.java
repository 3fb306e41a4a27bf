package org.cuadrante.formats.tods;

import java.io.Serializable;
import java.util.Set;

/**
 * What a depot does not pay for, on which the standard is silent.
 *
 * @param gaps whether the time between one event and the next is unpaid too
 */
public record UnpaidTime(Set<String> eventTypes, boolean gaps) implements Serializable {
  public UnpaidTime {
    eventTypes = Set.copyOf(eventTypes);
  }
}
