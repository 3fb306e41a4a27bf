package org.cuadrante.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternTest {
  private final Pattern weekdays = new Pattern("Mon-Fri", MONDAY, "DDDDD..");

  @ParameterizedTest
  @ValueSource(strings = {"2027-01-01", "2027-01-08", "2019-03-01"})
  void mondayToFridayStaysSoWhenTheHorizonBeginsOnAFriday(LocalDate friday) {
    assertThat(
            friday
                .datesUntil(friday.plusWeeks(1))
                .filter(date -> !weekdays.worksOn(date))
                .map(LocalDate::getDayOfWeek))
        .containsExactly(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
  }

  @Test
  void itsRatioCountsEveryShiftAsAPeriod() {
    assertThat(weekdays.restRatio(1)).hasToString("2/7");
    assertThat(new Pattern("P", MONDAY, "MMMMM..AAAAA..").restRatio(2)).hasToString("9/14");
  }
}
