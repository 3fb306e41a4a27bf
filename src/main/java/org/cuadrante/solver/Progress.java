package org.cuadrante.solver;

import java.io.Serializable;
import java.math.BigDecimal;

/**
 * The best selection that a solve has found so far.
 *
 * @param regularsBound no plan has more regulars than this
 */
public record Progress(
    Phase phase,
    int regulars,
    BigDecimal worstDeviationMinutes,
    BigDecimal totalDeviationMinutes,
    int regularsBound)
    implements Serializable {

  /** What the solve is working on. */
  public enum Phase {
    /** Looking for more regulars. */
    REGULARS,
    /** Bringing the regulars' hours closer to the fair share. */
    BALANCE,
    /** Giving the leftover duties to relief drivers. */
    RELIEF
  }
}
