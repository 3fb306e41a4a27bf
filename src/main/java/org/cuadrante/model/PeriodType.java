package org.cuadrante.model;

import java.io.Serializable;
import java.util.List;

/**
 * Periods with the same demand, such as "winter Saturday".
 *
 * @param shift the letter of the shift that it belongs to
 * @param holiday whether a regular who would work it may be given the day off
 */
public record PeriodType(String id, char shift, boolean holiday, List<Duty> duties)
    implements Serializable {

  public PeriodType {
    duties = List.copyOf(duties);
  }

  /** The work time of all its duties, in minutes. */
  public long work() {
    return duties.stream().mapToLong(Duty::work).sum();
  }
}
