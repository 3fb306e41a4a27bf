package org.cuadrante.model;

import java.io.Serializable;
import java.math.BigInteger;

/**
 * Periods off over all periods, in lowest terms: <i>r</i> in the thesis. Five days' work a week is
 * 2/7 with one shift and 9/14 with two.
 */
public record RestRatio(int off, int periods) implements Serializable {

  public RestRatio {
    if (periods <= 0 || off < 0 || off > periods) {
      throw new IllegalArgumentException("Not a share: " + off + "/" + periods);
    }
    int divisor = BigInteger.valueOf(off).gcd(BigInteger.valueOf(periods)).intValue();
    off /= divisor;
    periods /= divisor;
  }

  /** The numerator of 1 − r. */
  public int worked() {
    return periods - off;
  }

  @Override
  public String toString() {
    return off + "/" + periods;
  }
}
