package org.cuadrante.depot.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cuadrante.depot.ExampleDepots.type;
import static org.cuadrante.depot.ExampleDepots.week;

import java.util.List;
import java.util.Locale;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.RestRatio;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.ScenarioBuilder;
import org.cuadrante.model.check.ScenarioCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternGeneratorTest {
  private static final Scenario DEPOT = week(20, 14, 10).build();

  @ParameterizedTest
  @CsvSource({
    "1, 2, 0, 6",
    "2, 2, 50, 6",
    "4, 2, 25, 6",
    "5, 2, 40, 5",
    "4, 1.5, 0, 6",
    "6, 3, 30, 4",
    "12, 2, 33, 6"
  })
  void everyPatternKeepsEveryWish(int weeks, double daysOff, int weekendsOff, int daysInARow) {
    List<Pattern> patterns =
        generate(DEPOT, new PatternWishes(weeks, daysOff, weekendsOff, daysInARow, 0));

    assertThat(patterns).extracting(Rotations::meaning).doesNotHaveDuplicates();
    assertThat(ScenarioCheck.problems(DEPOT.withPatterns(patterns))).isEmpty();
    assertThat(patterns)
        .allSatisfy(
            pattern -> {
              PatternFigures figures = PatternFigures.of(pattern, 1);
              assertThat(figures.ratio())
                  .isEqualTo(new RestRatio((int) (daysOff * weeks), 7 * weeks));
              assertThat(figures.longestRun()).isLessThanOrEqualTo(daysInARow);
              assertThat(100 * figures.weekendsOff())
                  .isGreaterThanOrEqualTo(weekendsOff * figures.weekends());
              assertThat(Rotations.missing(pattern, patterns)).isEmpty();
            });
  }

  @Test
  void theFirstCyclesFollowTheDemandOfEachDayOfTheWeek() {
    List<Pattern> cycles =
        generate(DEPOT, PatternWishes.usual(DEPOT)).stream()
            .filter(pattern -> pattern.id().matches("Cycle [AB].*"))
            .toList();

    assertThat(WeekdayCover.of(DEPOT.withPatterns(cycles)))
        .allSatisfy(
            cover -> assertThat(cover.spreadEvenly()).isCloseTo(cover.needed(), within(3.5)));
  }

  @Test
  void nobodyWorksADayThatHasNoDuties() {
    Scenario closedOnSundays = week(10, 6, 0).build();

    assertThat(generate(closedOnSundays, PatternWishes.usual(closedOnSundays)))
        .allSatisfy(
            pattern ->
                assertThat(closedOnSundays.periodsWorked(pattern)).doesNotContainKey("Sunday"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void shiftsAlternateAsAskedAndOnlyAcrossADayOff(int weeksOnAShift) {
    Scenario depot =
        ScenarioBuilder.aScenario()
            .twoShifts()
            .type(type("m", 'M', 5))
            .type(type("a", 'A', 5))
            .weeks(8, "m+a", "m+a", "m+a")
            .build();

    List<Pattern> patterns = generate(depot, new PatternWishes(4, 2, 25, 6, weeksOnAShift));

    assertThat(patterns)
        .allSatisfy(
            pattern -> {
              assertThat(pattern.cycle() + pattern.cycle()).doesNotContain("MA", "AM");
              assertThat(pattern.restRatio(2)).isEqualTo(new RestRatio(9, 14));
              assertThat(PatternFigures.of(pattern, 2).shiftChanges() > 0)
                  .isEqualTo(weeksOnAShift > 0);
              assertThat(
                      pattern.cycle().replace("A", "").length()
                          == pattern.cycle().replace("M", "").length())
                  .as("as many mornings as afternoons")
                  .isEqualTo(weeksOnAShift > 0);
            });
  }

  @Test
  void saysWhyThereAreNone() {
    assertThatThrownBy(() -> generate(DEPOT, new PatternWishes(2, 1, 50, 6, 0)))
        .hasMessageContaining("No cycle was found");
    assertThatThrownBy(() -> generate(DEPOT, new PatternWishes(4, 2, 25, 7, 0)))
        .hasMessageContaining("Most days in a row: It is 7");
    assertThatThrownBy(() -> generate(week(0, 0, 0).build(), PatternWishes.usual(DEPOT)))
        .hasMessageContaining("Import the duties first");
  }

  private static List<Pattern> generate(Scenario depot, PatternWishes wishes) {
    return PatternGenerator.generate(depot, wishes, Locale.ENGLISH);
  }
}
