package org.cuadrante.publishing.cover;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.publishing.roster.NamedDriver;

/**
 * A duty that a driver gave up through no choice of their own, and may have again once the cause is
 * gone: they were away, it broke their rest at a seam, or they handed it on to cover another.
 *
 * @param version the version that the duty belongs to
 * @param takenInstead the duties that the same amendment gave them
 */
public record Claim(int version, NamedDriver driver, DatedDuty duty, List<DatedDuty> takenInstead)
    implements Serializable {
  public Claim {
    takenInstead = List.copyOf(takenInstead);
  }

  public LocalDate date() {
    return duty.date();
  }

  /** Whether the driver got other work in exchange. */
  boolean traded() {
    return !takenInstead.isEmpty();
  }
}
