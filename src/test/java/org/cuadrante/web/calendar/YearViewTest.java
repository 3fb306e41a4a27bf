package org.cuadrante.web.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.cuadrante.depot.DepotContents;
import org.cuadrante.depot.NewDepot;
import org.cuadrante.depot.settings.DepotSettings;
import org.cuadrante.model.DateRange;
import org.junit.jupiter.api.Test;

class YearViewTest {
  private static final DepotContents TWO_SHIFTS =
      NewDepot.of(
          new DepotSettings("Test", ZoneOffset.UTC, List.of('M', 'A'), 180),
          DateRange.ofYear(2027),
          Locale.ENGLISH);

  @Test
  void countsEachTypeAndMarksTheShiftsOfOneKindOfDayAlike() {
    YearView year = new YearView(TWO_SHIFTS, Locale.ENGLISH);

    assertThat(year.getKeys())
        .extracting(key -> key.code() + " " + key.dates())
        .startsWith("We 261", "Sa 52", "Su 52", "Ho 0", "We 261");
    assertThat(year.getMonths().get(0).indent()).isEqualTo(4);
    assertThat(year.getMonths().get(0).days().get(1).code()).isEqualTo("Sa");
  }

  @Test
  void pointsOutADateWithNoTypeInWordsAsWellAsColour() {
    YearView year =
        new YearView(
            TWO_SHIFTS.withCalendar(TWO_SHIFTS.calendar().withSeasons(List.of())), Locale.ENGLISH);

    assertThat(year.getUntyped()).containsExactly(DateRange.ofYear(2027));
    assertThat(year.getMonths().get(0).days().get(0).label())
        .isEqualTo("Friday 1 January 2027: No kind of day");
  }
}
