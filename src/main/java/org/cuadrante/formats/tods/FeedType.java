package org.cuadrante.formats.tods;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.cuadrante.model.Duty;

/**
 * The dates on which one set of services runs, which makes them one period type.
 *
 * @param name the ids of its services
 */
public record FeedType(String name, List<LocalDate> dates, List<Duty> duties)
    implements Serializable {
  public FeedType {
    dates = List.copyOf(dates);
    duties = List.copyOf(duties);
  }
}
