package org.cuadrante.model;

import java.io.Serializable;
import java.time.LocalDate;

/** A duty as it is driven on one service date. */
public record DatedDuty(LocalDate date, String periodType, Duty duty) implements Serializable {

  public Assignment assignment() {
    return new Assignment(date, periodType, duty.id());
  }
}
