package org.cuadrante.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The hours that each driver would work if all worked the same: <i>H ÷ C</i>. It is seldom a whole
 * number of minutes, so deviations are compared as the integers |C·w − H|, called <i>scaled</i>.
 */
public record FairShare(long totalWork, int drivers) implements Serializable {

  /** The fair share, to the nearest minute. */
  public long minutes() {
    return Math.round((double) totalWork / drivers);
  }

  /** How far this much work lies from the fair share, times the number of drivers. */
  public long scaledDeviation(long work) {
    return Math.abs(work * drivers - totalWork);
  }

  /** A scaled deviation, or a sum of them, as minutes with two decimals. */
  public BigDecimal unscale(long scaled) {
    return BigDecimal.valueOf(scaled)
        .divide(BigDecimal.valueOf(drivers), 2, RoundingMode.HALF_EVEN);
  }
}
