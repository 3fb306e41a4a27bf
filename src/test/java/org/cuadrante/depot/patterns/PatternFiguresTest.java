package org.cuadrante.depot.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;

import java.time.DayOfWeek;
import java.util.List;
import org.cuadrante.depot.ExampleDepots;
import org.cuadrante.model.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternFiguresTest {
  @ParameterizedTest
  @CsvSource({
    "DDDDD.., 1, 5 days in 7, 1, 1, 5, 0",
    "DDD..DD, 1, 5 days in 7, 0, 1, 5, 0",
    "MMMMM..AAAAA.., 2, 5 days in 7, 2, 2, 5, 2",
    "DDDD.., 1, 2 days in 3, 1, 6, 4, 0"
  })
  void countsOverAnEndlessCycle(
      String cycle,
      int shifts,
      String daysOfWork,
      int weekendsOff,
      int weekends,
      int longestRun,
      int shiftChanges) {
    PatternFigures figures = PatternFigures.of(new Pattern("P", MONDAY, cycle), shifts);

    assertThat(figures.daysOfWork()).hasToString(daysOfWork);
    assertThat(figures)
        .isEqualTo(
            new PatternFigures(
                figures.daysOfWork(), weekendsOff, weekends, longestRun, shiftChanges));
  }

  @Test
  void addsOnlyTheRotationsThatAreMissingHoweverTheOthersAreWritten() {
    Pattern cycle = new Pattern("Rota 1", MONDAY, "DDDDD...DDDDD.DD..DDD");
    Pattern secondWeek = new Pattern("Rota 2", MONDAY.minusWeeks(1), cycle.cycle() + cycle.cycle());

    assertThat(Rotations.missing(cycle, List.of(cycle, secondWeek)))
        .containsExactly(new Pattern("Rota 3", MONDAY, "DD..DDDDDDDD...DDDDD."));
  }

  @Test
  void setsNeedAgainstSupplyForEachDayOfTheWeek() {
    List<WeekdayCover> week =
        WeekdayCover.of(ExampleDepots.week(10, 5, 5).pattern("TueSat", ".DDDDD.").build());

    assertThat(week.get(0)).isEqualTo(new WeekdayCover(DayOfWeek.MONDAY, 'D', 10, 6, 12));
    assertThat(week)
        .filteredOn(WeekdayCover::fallsShort)
        .extracting(WeekdayCover::day)
        .containsExactly(DayOfWeek.SUNDAY);
  }
}
