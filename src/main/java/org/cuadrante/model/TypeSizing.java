package org.cuadrante.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The sizing figures of one period type.
 *
 * @param occurrences <i>tᵢ</i>
 * @param duties <i>dᵢ</i>
 * @param mostPeriodsOff the most periods of this type that any pattern has off: <i>Fᵢ</i>
 */
public record TypeSizing(
    String id, boolean holiday, int occurrences, int duties, int mostPeriodsOff)
    implements Serializable {

  static List<TypeSizing> allOf(Scenario scenario) {
    List<Map<String, Integer>> worked =
        scenario.patterns().stream().map(scenario::periodsWorked).toList();
    List<TypeSizing> types = new ArrayList<>();
    for (PeriodType type : scenario.periodTypes()) {
      int occurrences = scenario.occurrences(type);
      int fewestWorked =
          worked.stream().mapToInt(periods -> periods.getOrDefault(type.id(), 0)).min().orElse(0);
      if (occurrences > 0) {
        types.add(
            new TypeSizing(
                type.id(),
                type.holiday(),
                occurrences,
                type.duties().size(),
                occurrences - fewestWorked));
      }
    }
    return types;
  }

  /** Whether every pattern works this type at least once. */
  public boolean mandatory() {
    return mostPeriodsOff < occurrences;
  }

  /** How many lists can share one duty of a mandatory type: <i>eᵢ</i>, of proposition 2. */
  public int listsSharingADuty() {
    if (!mandatory()) {
      throw new IllegalStateException(id + " is not mandatory");
    }
    return occurrences / (occurrences - mostPeriodsOff);
  }
}
