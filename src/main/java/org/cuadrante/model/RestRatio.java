package org.cuadrante.model;

import java.io.Serializable;
import java.math.BigInteger;
import org.cuadrante.model.text.Message;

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

  /** As people say it, whatever the number of shifts: "5 days in 7". */
  public Message daysOfWork(int shifts) {
    int divisor = BigInteger.valueOf(shifts).gcd(BigInteger.valueOf(periods)).intValue();
    return Message.of("common.daysOfWork", (long) worked() * shifts / divisor, periods / divisor);
  }

  @Override
  public String toString() {
    return off + "/" + periods;
  }
}
