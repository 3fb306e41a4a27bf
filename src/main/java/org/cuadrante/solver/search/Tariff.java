package org.cuadrante.solver.search;

/**
 * What the annealing charges for a selection, in minutes of deviation.
 *
 * @param listReward taken off for each list
 * @param dutyPrice for each duty in use, so that lists learn to share
 * @param slope for each scaled unit of deviation
 * @param ceiling the scaled deviation above which the surcharge begins
 * @param surcharge for each scaled unit above the ceiling
 * @param mark the scaled deviation from which a list pays the toll too
 * @param limit the scaled deviation that no list may pass
 */
record Tariff(
    double listReward,
    double dutyPrice,
    double slope,
    long ceiling,
    double surcharge,
    long mark,
    double toll,
    long limit) {

  static final Tariff FREE = ofLists(0, 0, Long.MAX_VALUE);

  static Tariff ofLists(double listReward, double dutyPrice, long limit) {
    return new Tariff(listReward, dutyPrice, 0, 0, 0, 0, 0, limit);
  }

  static Tariff ofTotal(double slope, long limit) {
    return new Tariff(0, 0, slope, 0, 0, 0, 0, limit);
  }

  Tariff withSurcharge(long above, double rate, long tollFrom, double amount) {
    return new Tariff(listReward, dutyPrice, slope, above, rate, tollFrom, amount, limit);
  }

  double ofDeviation(long deviation) {
    double charge = slope * deviation;
    return deviation <= ceiling
        ? charge
        : charge + surcharge * (deviation - ceiling) + (deviation >= mark ? toll : 0);
  }
}
