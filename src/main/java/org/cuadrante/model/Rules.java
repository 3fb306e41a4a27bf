package org.cuadrante.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a depot has agreed with its drivers.
 *
 * @param maxStartSpreadMinutes how far apart a regular's starts may lie within one shift
 * @param minRestMinutes elapsed time from the end of a duty to the start of the next
 * @param maxDeviationMinutes how far a regular's hours may lie from the fair share, if limited
 * @param reliefMustFit whether regulars and relief together must stay within the headcount
 */
public record Rules(
    int maxStartSpreadMinutes,
    int minRestMinutes,
    int maxConsecutiveDays,
    @Nullable Integer maxDeviationMinutes,
    boolean reliefMustFit)
    implements Serializable {

  public Rules withReliefMustFit(boolean mustFit) {
    return new Rules(
        maxStartSpreadMinutes, minRestMinutes, maxConsecutiveDays, maxDeviationMinutes, mustFit);
  }

  public Rules withMaxDeviationMinutes(@Nullable Integer minutes) {
    return new Rules(
        maxStartSpreadMinutes, minRestMinutes, maxConsecutiveDays, minutes, reliefMustFit);
  }
}
