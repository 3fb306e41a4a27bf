package org.cuadrante.depot;

import static org.cuadrante.model.ScenarioBuilder.aScenario;

import java.util.stream.IntStream;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.ScenarioBuilder;

/** Small depots for the tests of everything that a manager edits. */
public final class ExampleDepots {
  private ExampleDepots() {}

  /** Eight weeks with one Monday-to-Friday pattern, and so many like duties on each kind of day. */
  public static ScenarioBuilder week(int weekday, int saturday, int sunday) {
    return aScenario()
        .pattern("MonFri", "DDDDD..")
        .type(type("weekday", 'D', weekday))
        .type(type("Saturday", 'D', saturday))
        .type(type("Sunday", 'D', sunday))
        .weeks(8, "weekday", "Saturday", "Sunday");
  }

  public static PeriodType type(String id, char shift, int duties) {
    return new PeriodType(
        id,
        shift,
        false,
        IntStream.rangeClosed(1, duties)
            .mapToObj(
                number -> ScenarioBuilder.duty(String.valueOf(number), "Garage", "06:00", "14:00"))
            .toList());
  }
}
