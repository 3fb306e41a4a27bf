package org.cuadrante.model.check;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Objective;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.ScenarioBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioCheckTest {
  private static final Duty DUTY = duty("1", "North", "08:00", "16:00");

  private static ScenarioBuilder sound() {
    return aScenario().type("day", DUTY).weeks(2, "day", "day", "day").pattern("P", "DDDDD..");
  }

  @Test
  void aSoundScenarioHasNoProblemsOrWarnings() {
    assertThat(ScenarioCheck.problems(sound().build())).isEmpty();
    assertThat(ScenarioCheck.warnings(sound().build())).isEmpty();
  }

  static Stream<Arguments> unsound() {
    return Stream.of(
        Arguments.of(sound().type("day"), "Kind of day “day”: It appears more than once"),
        Arguments.of(
            sound().type("other", DUTY, DUTY),
            "Kind of day “other”, duty “1”: It appears more than once"),
        Arguments.of(
            sound().type("other", duty("1", " ", "08:00", "16:00")), "The sign-on place is empty"),
        Arguments.of(
            sound().type("other", duty("1\n2", "North", "08:00", "16:00")), "holds a line break"),
        Arguments.of(
            sound().type("other", new Duty("1", "North", 600, 500, 0)),
            "Its end, 08:20, is not after its start, 10:00"),
        Arguments.of(
            sound().type("other", new Duty("1", "North", 600, 660, 61)),
            "Its work time, 1:01, is longer than the 1:00"),
        Arguments.of(
            sound().type("other", duty("1", "North", "70:00", "72:01")), "between 00:00 and 72:00"),
        Arguments.of(
            sound().type(new PeriodType("other", 'N', false, List.of())), "Its shift, “N”"),
        Arguments.of(sound().pattern("P", "DD..DDD"), "Pattern “P”: It appears more than once"),
        Arguments.of(sound().pattern("Q", "DDXDD.."), "Day 3 of its cycle is “X”"),
        Arguments.of(sound().pattern("Q", ""), "A cycle has from 1"),
        Arguments.of(sound().pattern("Q", "DDDD.DDD"), "It works 7 days in a row up to 2027-01-15"),
        Arguments.of(
            sound().date(MONDAY, "dya"), "Calendar, 2027-01-04: There is no kind of day “dya”"),
        Arguments.of(sound().date(MONDAY, "day+day"), "needs 1: one for each shift"),
        Arguments.of(sound().weeks(158, "day", "day", "day"), "It has 1,106 dates"),
        Arguments.of(sound().restRatio(1, 1), "nobody would work"),
        Arguments.of(
            sound().rules(new Rules(120, -1, 6, null, false)), "rules.minRestMinutes: It is -1"),
        Arguments.of(
            sound().type("none").weeks(2, "none", "none", "none"), "No date has any duty"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("unsound")
  void eachProblemIsNamedWithItsPlace(ScenarioBuilder scenario, String problem) {
    assertThat(ScenarioCheck.problems(scenario.build()))
        .singleElement()
        .asString()
        .contains(problem);
  }

  @Test
  void aHeadcountBelowTheMinimumIsRefusedWithBothBounds() {
    assertThatThrownBy(() -> ScenarioCheck.requireSound(sound().build().withDrivers(1)))
        .hasMessageContaining("the workload needs 2, and the busiest date needs 1");
  }

  @Test
  void aNegativeWeightIsRefused() {
    Objective negative =
        new Objective(
            Objective.Balance.WORST, new Objective.Weights(BigDecimal.ONE, BigDecimal.valueOf(-1)));
    assertThat(ScenarioCheck.problems(sound().build().withObjective(negative)))
        .singleElement()
        .asString()
        .startsWith("objective: A weight");
  }

  @Test
  void aTypeMustStandInItsOwnShift() {
    Scenario swapped =
        aScenario()
            .twoShifts()
            .type(new PeriodType("early", 'M', false, List.of(DUTY)))
            .date(MONDAY, "early+early")
            .pattern("P", "MMMMM..")
            .build();
    assertThat(ScenarioCheck.problems(swapped))
        .singleElement()
        .asString()
        .contains("stands in the place of shift A");
  }

  @Test
  void aGapInTheHorizonEndsARunOfDays() {
    SortedSet<LocalDate> horizon =
        MONDAY.datesUntil(MONDAY.plusDays(13)).collect(toCollection(TreeSet::new));
    horizon.remove(MONDAY.plusDays(6));
    assertThat(PatternCheck.tooManyDaysInARow(new Pattern("always", MONDAY, "D"), horizon, 6))
        .isEmpty();
  }

  @Test
  void aPatternWithAnotherRatioOnlyGetsAWarning() {
    Scenario scenario = sound().pattern("Q", "DDDD...").build();
    assertThat(ScenarioCheck.problems(scenario)).isEmpty();
    assertThat(ScenarioCheck.warnings(scenario))
        .singleElement()
        .asString()
        .contains("Pattern “Q”", "works 4 days in 7", "say 5 days in 7");
  }
}
