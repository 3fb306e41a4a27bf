package org.cuadrante.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Objective;
import org.cuadrante.model.Scenario;
import org.cuadrante.solver.UnheldDuty.Obstacle;
import org.junit.jupiter.api.Test;

class WhyNotTest {

  private static final Duty EARLY = duty("early", "North", "06:00", "14:00");

  /** A week in which every regular works Tuesday to Saturday. */
  private static Scenario depot(List<Duty> weekday, Duty... saturday) {
    return aScenario()
        .pattern("tue-sat", ".DDDDD.")
        .weeks(1, "weekday", "saturday", "sunday")
        .type("weekday", weekday.toArray(Duty[]::new))
        .type("saturday", saturday)
        .type("sunday", EARLY)
        .build()
        .withDrivers(6);
  }

  private static UnheldDuty firstOf(String type, Scenario scenario) {
    return WhyNot.explain(scenario, Solves.solve(scenario, 100_000).plan()).stream()
        .filter(unheld -> unheld.periodType().equals(type))
        .findFirst()
        .orElseThrow();
  }

  private static void assertSays(UnheldDuty unheld, Obstacle obstacle, String words) {
    assertThat(unheld.obstacle()).isEqualTo(obstacle);
    assertThat(unheld.reason() + " " + unheld.remedy()).contains(words);
    assertThat(unheld.reason().in(Locale.forLanguageTag("es")))
        .isNotEqualTo(unheld.reason().toString());
  }

  @Test
  void noPatternWorksItsType() {
    assertSays(
        firstOf("sunday", depot(List.of(EARLY), EARLY)),
        Obstacle.PATTERNS,
        "No pattern works sunday.");
  }

  @Test
  void itsPatternsWorkATypeWithoutDuties() {
    assertSays(
        firstOf("weekday", depot(List.of(EARLY))), Obstacle.PATTERNS, "Add duties to saturday");
  }

  @Test
  void itsPlaceLacksAType() {
    assertSays(
        firstOf("weekday", depot(List.of(EARLY), duty("S", "South", "06:00", "14:00"))),
        Obstacle.PLACE,
        "North has no duty for saturday");
  }

  @Test
  void theRemedyGivesTheStartSpreadThatWouldDo() {
    assertSays(
        firstOf(
            "weekday",
            depot(
                List.of(EARLY),
                duty("S", "North", "08:35", "16:00"),
                duty("T", "North", "03:00", "11:00"))),
        Obstacle.START_SPREAD,
        "lie 2:35 apart");
  }

  @Test
  void itLeavesTooLittleRest() {
    assertSays(
        firstOf("weekday", depot(List.of(duty("long", "North", "06:00", "18:01")), EARLY)),
        Obstacle.REST,
        "less than 12:00 of rest");
  }

  @Test
  void itsListsLieTooFarFromTheFairShare() {
    Scenario scenario = depot(List.of(EARLY), EARLY);

    assertSays(
        firstOf("weekday", scenario.withRules(scenario.rules().withMaxDeviationMinutes(60))),
        Obstacle.DEVIATION,
        "more than 1:00");
  }

  @Test
  void itsCompanionsAreTaken() {
    assertSays(
        firstOf("weekday", depot(List.of(EARLY, duty("B", "North", "06:30", "14:00")), EARLY)),
        Obstacle.TAKEN,
        "The saturday duties at North");
  }

  @Test
  void theReliefCannotSpareADriver() {
    Duty other = duty("B", "North", "06:30", "14:00");

    assertSays(
        firstOf("weekday", depot(List.of(EARLY, other), EARLY, other).withDrivers(3)),
        Obstacle.RELIEF,
        "too few drivers on");
  }

  @Test
  void itWasLeftOutForLevelHours() {
    Objective balanceAlone =
        new Objective(
            Objective.Balance.WORST, new Objective.Weights(BigDecimal.ZERO, BigDecimal.ONE));

    assertSays(
        firstOf("weekday", depot(List.of(EARLY), EARLY).withObjective(balanceAlone)),
        Obstacle.CHOICE,
        "pattern tue-sat");
  }
}
