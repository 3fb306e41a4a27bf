package org.cuadrante.depot.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cuadrante.depot.ExampleDepots.type;
import static org.cuadrante.depot.ExampleDepots.week;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DriverDays;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Life;
import org.cuadrante.model.LongRest;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.RestRatio;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.ScenarioBuilder;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.WorkLimit;
import org.cuadrante.model.check.PatternCheck;
import org.cuadrante.model.check.ScenarioCheck;
import org.cuadrante.model.worktime.WorkingTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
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
        generate(DEPOT, new PatternWishes(weeks, daysOff, weekendsOff, daysInARow, 0, null));

    assertThat(patterns).extracting(Rotations::meaning).doesNotHaveDuplicates();
    assertThat(ScenarioCheck.problems(DEPOT.withPatterns(patterns))).isEmpty();
    assertThat(patterns)
        .allSatisfy(
            pattern -> {
              PatternFigures figures = PatternFigures.of(pattern, 1);
              assertThat(pattern.restRatio(1))
                  .isEqualTo(new RestRatio((int) (daysOff * weeks), 7 * weeks));
              assertThat(figures.longestRun()).isLessThanOrEqualTo(daysInARow);
              assertThat(100 * figures.weekendsOff())
                  .isGreaterThanOrEqualTo(weekendsOff * figures.weekends());
              assertThat(Rotations.missing(pattern, patterns)).isEmpty();
            });
  }

  @ParameterizedTest
  @CsvSource({"20, 14, 10", "69, 48, 43", "20, 20, 20", "30, 18, 6", "40, 10, 8"})
  void theUsualSetFollowsTheDemandOfEachDayWithFewLoneDays(int weekday, int saturday, int sunday) {
    Scenario depot = week(weekday, saturday, sunday).rules(weeklyRestOf(36)).build();

    List<Pattern> patterns = generate(depot, PatternWishes.usual(depot));

    double aTenthOfTheDrivers = Sizing.of(depot).drivers() / 10.0;
    assertThat(WeekdayCover.of(depot.withPatterns(patterns)))
        .allSatisfy(
            cover ->
                assertThat(cover.spreadEvenly())
                    .isCloseTo(cover.needed(), within(aTenthOfTheDrivers)));
    List<Life> eightWeeks =
        patterns.stream().map(pattern -> Life.of(depot, driven(pattern, depot))).toList();
    assertThat(eightWeeks).extracting(Life::loneDaysOn).containsOnly(0);
    assertThat(eightWeeks.stream().mapToInt(Life::loneDaysOff).average().orElseThrow())
        .isLessThanOrEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"20, 14, 12, ''", "30, 18, 6, No Sundays", "40, 10, 8, No weekends"})
  void onlyAQuietDayIsLeftOutOfACycleOnPurpose(int weekday, int saturday, int sunday, String name) {
    Scenario depot = week(weekday, saturday, sunday).build();

    assertThat(generate(depot, PatternWishes.usual(depot)).get(0).id())
        .startsWith(name.isEmpty() ? "Cycle A" : name);
  }

  static Stream<Arguments> everyPatternIsLawfulWithTheDepotsDuties() {
    return Stream.of(
            weeklyRestOf(36),
            weeklyRestOf(45),
            weeklyRestOf(36).withMaxWeekendsInARow(1),
            weeklyRestOf(36).withWorkLimits(List.of(new WorkLimit(14, 88 * 60))),
            weeklyRestOf(36).withWorkLimits(List.of(new WorkLimit(365, 14 * 36 * 60))))
        .flatMap(
            rules ->
                Stream.of(
                    Arguments.of(
                        week(20, 14, 10).weeks(14, "weekday", "Saturday", "Sunday"), rules),
                    Arguments.of(morningsAndAfternoons(), rules)));
  }

  /** Fourteen weeks reach past the night on which the clocks go forward. */
  @ParameterizedTest
  @MethodSource
  void everyPatternIsLawfulWithTheDepotsDuties(ScenarioBuilder builder, Rules rules) {
    Scenario depot = builder.rules(rules).build();

    assertThat(generate(depot, PatternWishes.usual(depot)))
        .hasSizeGreaterThan(3)
        .allSatisfy(
            pattern -> {
              assertThat(PatternCheck.unusable(pattern, depot)).isEmpty();
              assertThat(WorkingTime.of(depot).faults(driven(pattern, depot))).isEmpty();
            });
  }

  @Test
  void aWishTightensTheRulesAndNeverLoosensThem() {
    Rules agreed = weeklyRestOf(36);

    Rules promised = new PatternWishes(4, 2, 0, 5, 0, 2).promisedIn(agreed);

    assertThat(promised.maxConsecutiveDays()).isEqualTo(5);
    assertThat(promised.maxWeekendsInARow()).isEqualTo(2);
    assertThat(promised.longRests()).isEqualTo(agreed.longRests());
    assertThat(new PatternWishes(4, 2, 0, 6, 0, null).promisedIn(agreed)).isEqualTo(agreed);
    assertThatThrownBy(() -> generate(DEPOT.withRules(agreed), new PatternWishes(4, 2, 0, 6, 0, 4)))
        .hasMessageContaining("Most weekends in a row: It is 4");
  }

  @Test
  void namesTheRuleThatNoCycleCanKeep() {
    PatternWishes sixDays = new PatternWishes(2, 1, 0, 6, 0, null);
    Rules rules = DEPOT.rules();
    Scenario resting = DEPOT.withRules(rules.withLongRests(List.of(new LongRest(45 * 60, 6))));
    Scenario limited = DEPOT.withRules(rules.withWorkLimits(List.of(new WorkLimit(7, 40 * 60))));

    assertThatThrownBy(() -> generate(resting, sixDays))
        .hasMessageContainingAll("rest of 45:00", "takes 2 days off in a row");
    assertThatThrownBy(() -> generate(limited, sixDays))
        .hasMessageContainingAll("limit of 40:00 in 7 days", "that is 5 days of work");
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

    List<Pattern> patterns = generate(depot, new PatternWishes(4, 2, 25, 6, weeksOnAShift, null));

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
    assertThatThrownBy(() -> generate(DEPOT, new PatternWishes(2, 1, 50, 6, 0, null)))
        .hasMessageContaining("No cycle was found");
    assertThatThrownBy(() -> generate(DEPOT, new PatternWishes(4, 2, 25, 7, 0, null)))
        .hasMessageContaining("Most days in a row: It is 7");
    assertThatThrownBy(() -> generate(week(0, 0, 0).build(), PatternWishes.usual(DEPOT)))
        .hasMessageContaining("Import the duties first");
  }

  private static Rules weeklyRestOf(int hours) {
    return DEPOT
        .rules()
        .withMaxWeekendsInARow(3)
        .withLongRests(List.of(new LongRest(hours * 60, 6)));
  }

  private static ScenarioBuilder morningsAndAfternoons() {
    Duty late = ScenarioBuilder.duty("1", "Garage", "15:00", "23:00");
    return ScenarioBuilder.aScenario()
        .twoShifts()
        .type(type("m", 'M', 1))
        .type(new PeriodType("a", 'A', false, List.of(late)))
        .weeks(14, "m+a", "m+a", "m+a");
  }

  /** The days of a regular who has the first duty of every type. */
  private static DriverDays driven(Pattern pattern, Scenario depot) {
    return new DriverDays(
        depot.dates().stream()
            .flatMap(
                date ->
                    depot.typeWorked(pattern, date).stream()
                        .map(type -> new DatedDuty(date, type.id(), type.duties().get(0))))
            .toList());
  }

  private static List<Pattern> generate(Scenario depot, PatternWishes wishes) {
    return PatternGenerator.generate(depot, wishes, Locale.ENGLISH);
  }
}
