package org.cuadrante.solver.search;

/**
 * What the annealing charges for a selection, in minutes of deviation.
 *
 * @param listReward taken off for each list
 * @param dutyPrice for each duty in use, so that lists learn to share
 * @param slope for each scaled unit of deviation
 * @param ceiling the scaled deviation above which the surcharge begins
 * @param surcharge for each scaled unit above the ceiling
 * @param limit the scaled deviation that no list may pass
 */
record Tariff(
    double listReward, double dutyPrice, double slope, long ceiling, double surcharge, long limit) {

  static final Tariff FREE = new Tariff(0, 0, 0, 0, 0, Long.MAX_VALUE);

  double ofDeviation(long deviation) {
    return slope * deviation + (deviation > ceiling ? surcharge * (deviation - ceiling) : 0);
  }
}
