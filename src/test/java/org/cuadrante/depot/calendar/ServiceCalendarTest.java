package org.cuadrante.depot.calendar;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceCalendarTest {
  private static final List<Character> SHIFTS = List.of('D');
  private static final Set<DayOfWeek> EVERY_DAY = EnumSet.allOf(DayOfWeek.class);
  private static final LocalDate ASSUMPTION = LocalDate.of(2027, 8, 15);
  private static final LocalDate A_MONDAY = LocalDate.of(2027, 8, 16);
  private static final Map<LocalDate, String> PUBLIC =
      Map.of(ASSUMPTION, "Assumption", LocalDate.of(2027, 10, 12), "National day");

  private final HolidayList holidays =
      new HolidayList("", List.of(), Map.of(PartOfWeek.WEEKDAY, day("holiday")))
          .withPublic("es", PUBLIC);
  private final ServiceCalendar calendar =
      new ServiceCalendar(
          DateRange.ofYear(2027),
          List.of(),
          List.of(
              season("winter"),
              season("summer", stretch("07-01", "08-31")),
              season("fair", stretch("08-02", "08-08"))),
          holidays,
          Map.of());

  @ParameterizedTest
  @CsvSource({
    "06-30, winter",
    "07-01, summer",
    "08-03, fair",
    "08-31, summer",
    "10-12, holiday",
    "08-15, summer"
  })
  void theShortestSeasonAppliesUnlessAHolidayHasItsOwnService(String date, String type) {
    assertThat(calendar.typesOn(date(date))).isEqualTo(day(type));
  }

  @Test
  void anOverrideBeatsAHolidayUntilItIsReset() {
    DateRange week = stretch("10-11", "10-17");
    ServiceCalendar changed =
        calendar.overriding(week, EnumSet.of(DayOfWeek.TUESDAY), day("strike"));

    assertThat(changed.typesOn(date("10-12"))).isEqualTo(day("strike"));
    assertThat(changed.typesOn(date("10-13"))).isEqualTo(day("winter"));
    assertThat(changed.resetting(week)).isEqualTo(calendar);
  }

  @Test
  void excludedStretchesJoinAndSplit() {
    ServiceCalendar changed =
        calendar
            .excluding(stretch("07-01", "07-31"))
            .excluding(stretch("08-01", "08-31"))
            .including(stretch("07-15", "07-15"));

    assertThat(changed.excluded())
        .containsExactly(stretch("07-01", "07-14"), stretch("07-16", "08-31"));
    assertThat(changed.dates()).hasSize(304);
  }

  @Test
  void pointsOutTheDatesThatNoSeasonReaches() {
    ServiceCalendar summerOnly =
        calendar.withSeasons(List.of(season("summer", stretch("01-03", "12-31"))));

    assertThat(summerOnly.untyped(SHIFTS)).containsExactly(stretch("01-01", "01-02"));
  }

  @Test
  void saysWhatUsesAType() {
    ServiceCalendar changed =
        calendar.overriding(stretch("03-01", "03-02"), EVERY_DAY, day("summer"));

    assertThat(changed.usesOf("summer")).hasSize(2).first().hasToString("the season “summer”");
    assertThat(changed.usesOf("spare")).isEmpty();
  }

  @Test
  void loadingHolidaysAgainKeepsWhatWasAddedMovedAndRemoved() {
    HolidayList edited =
        holidays
            .moving(holidays.on(ASSUMPTION).orElseThrow(), A_MONDAY)
            .removing(holidays.on(date("10-12")).orElseThrow())
            .adding("Town fair", date("05-15"));

    HolidayList reloaded = edited.withPublic("es", PUBLIC).withFile(PUBLIC);

    assertThat(reloaded).isEqualTo(edited);
    assertThat(calendar.dates().stream().filter(date -> reloaded.on(date).isPresent()))
        .containsExactly(date("05-15"), A_MONDAY);
  }

  @Test
  void anotherRegionReplacesTheUntouchedPublicHolidays() {
    assertThat(holidays.withPublic("ie", Map.of(date("03-17"), "St Patrick")).all())
        .extracting(Holiday::name)
        .containsExactly("St Patrick");
  }

  @Test
  void twoHolidaysCannotShareADate() {
    assertThatThrownBy(() -> holidays.adding("Other", ASSUMPTION))
        .hasMessageContaining("already a holiday: “Assumption”");
  }

  @Test
  void nextYearMovesSeasonsAndLocalHolidaysAndDropsWhatFollowsTheWeek() {
    ServiceCalendar next =
        calendar
            .withHolidays(holidays.adding("Town fair", date("05-15")))
            .excluding(stretch("02-01", "02-28"))
            .overriding(stretch("03-01", "03-01"), EVERY_DAY, day("fair"))
            .nextYear();

    assertThat(next.horizon()).isEqualTo(DateRange.ofYear(2028));
    assertThat(next.plans(LocalDate.of(2028, 2, 29))).isFalse();
    assertThat(next.typesOn(LocalDate.of(2028, 7, 1))).isEqualTo(day("summer"));
    assertThat(next.holidays().all())
        .extracting(Holiday::date)
        .containsExactly(LocalDate.of(2028, 5, 15));
    assertThat(next.overrides()).isEmpty();
  }

  @Test
  void refusesAHorizonPastTheLimitAndTwoSeasonsWithoutDates() {
    ServiceCalendar bad =
        calendar
            .withHorizon(new DateRange(date("01-01"), LocalDate.of(9999, 1, 1)))
            .withSeasons(List.of(season("one"), season("other")));

    assertThat(CalendarCheck.problems(bad))
        .extracting(Message::key)
        .containsExactly("calendar.error.length", "calendar.error.undated");
    assertThatThrownBy(() -> stretch("02-01", "01-01")).isInstanceOf(InvalidInputException.class);
  }

  private static Season season(String type, DateRange... stretches) {
    return new Season(
        type, List.of(stretches), EVERY_DAY.stream().collect(toMap(day -> day, day -> day(type))));
  }

  private static DayTypes day(String type) {
    return DayTypes.of(SHIFTS, List.of(type));
  }

  private static DateRange stretch(String first, String last) {
    return new DateRange(date(first), date(last));
  }

  private static LocalDate date(String monthAndDay) {
    return LocalDate.parse("2027-" + monthAndDay);
  }
}
