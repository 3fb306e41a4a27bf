package org.cuadrante.model;

import java.io.Serializable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What makes one selection of task lists better than another. Without weights the goals rank: most
 * regulars, then least balance and, where the balance is the worst deviation, then least total.
 */
public record Objective(Balance balance, @Nullable Weights weights) implements Serializable {

  public static final Objective DEFAULT = new Objective(Balance.WORST, null);

  /** Which measure of the regulars' deviations is kept low. */
  public enum Balance {
    WORST,
    TOTAL
  }

  /**
   * The price of a missing regular (<i>I₁</i>) and of a minute of balance (<i>I₂</i>), whose sum is
   * minimised.
   */
  public record Weights(BigDecimal regulars, BigDecimal balance) implements Serializable {

    /** Gives equal weights equal scales, so that 2.50 equals 2.5. */
    public Weights {
      regulars = regulars.stripTrailingZeros();
      balance = balance.stripTrailingZeros();
    }
  }
}
