package org.cuadrante.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.util.List;
import org.cuadrante.model.LongRest;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.ScenarioBuilder;
import org.cuadrante.model.TermsAndLeave;
import org.cuadrante.model.WorkLimit;
import org.junit.jupiter.api.Test;

/** What the comparison of two runs says about their input. */
class InputDifferencesTest {

  private static ScenarioBuilder depot(String end) {
    return aScenario()
        .type("weekday", duty("1", "Garage", "06:00", end))
        .type("closed")
        .pattern("MF", "DDDDD..")
        .weeks(1, "weekday", "closed", "closed");
  }

  private static List<String> between(ScenarioBuilder first, ScenarioBuilder second) {
    return InputDifferences.between(first.build(), second.build()).stream()
        .map(each -> each.subject() + ": " + each.first() + " > " + each.second())
        .toList();
  }

  @Test
  void equalScenariosDifferInNothing() {
    assertThat(between(depot("14:00"), depot("14:00"))).isEmpty();
  }

  @Test
  void namesWorkingTimeTermsAndLeave() {
    Scenario plain =
        TermsAndLeave.SCENARIO.withTerms(List.of()).withLeave(List.of()).withDrivers(3);
    Rules rules =
        plain
            .rules()
            .withMaxReliefDeviationMinutes(600)
            .withMaxWeekendsInARow(3)
            .withWorkLimits(List.of(new WorkLimit(1, 600), new WorkLimit(7, 3_000)))
            .withLongRests(List.of(new LongRest(2_100, 6)));

    assertThat(
            InputDifferences.between(plain, TermsAndLeave.SCENARIO.withDrivers(3).withRules(rules)))
        .map(each -> each.second().toString())
        .containsExactly(
            "10:00",
            "3",
            "10:00 in a day, 50:00 in 7 days",
            "35:00 after 6 days at most",
            "2027-01-18",
            "winter (3 turns)",
            "2027-01-04 to 2027-01-10",
            "2027-01-11 to 2027-01-17",
            "2027-01-25 to 2027-01-31");
  }

  @Test
  void namesEachRulePatternDutyAndDateThatDiffers() {
    ScenarioBuilder changed =
        depot("13:30")
            .rules(new Rules(120, 660, 6, null, false))
            .pattern("TS", ".DDDDD.")
            .date(MONDAY, "closed");

    assertThat(between(depot("14:00"), changed))
        .containsExactly(
            "Rest between duties: 12:00 > 11:00",
            "Pattern “TS”: none > .DDDDD. from 2027-01-04",
            "Kind of day “weekday”, duty “1”: Garage, 06:00–14:00, work 8:00 > Garage, 06:00–13:30, work 7:30",
            "Calendar, 2027-01-04: weekday > closed");
  }
}
