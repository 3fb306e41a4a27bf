package org.cuadrante.depot;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.io.IOException;
import java.io.InputStream;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cuadrante.depot.calendar.DayTypes;
import org.cuadrante.depot.calendar.Holiday;
import org.cuadrante.depot.calendar.PartOfWeek;
import org.cuadrante.depot.calendar.Season;
import org.cuadrante.depot.calendar.ServiceCalendar;
import org.cuadrante.depot.settings.DepotSettings;
import org.cuadrante.formats.json.ScenarioFile;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Duty;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.RestRatio;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.ScenarioBuilder;
import org.cuadrante.model.text.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DepotContentsTest {
  private static final Duty DUTY = duty("1", "Garage", "06:00", "14:00");

  @ParameterizedTest
  @ValueSource(strings = {"tiny-4-1", "tiny-6-1", "year-10-1", "shifts-12-1"})
  void anUploadedScenarioComesBackTheSame(String name) throws IOException {
    try (InputStream file = getClass().getResourceAsStream("/scenarios/" + name + ".json")) {
      Scenario scenario = ScenarioFile.read(requireNonNull(file));
      DepotContents contents = DepotContents.of(scenario, Locale.ENGLISH);

      assertThat(contents.scenario()).isEqualTo(scenario);
      assertThat(contents.calendar().overrides()).hasSizeLessThan(5);
    }
  }

  @Property(tries = 60, seed = "1")
  void anyCalendarComesBackTheSame(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> types = List.of("weekday", "weekend", "summer", "holiday");
    ScenarioBuilder builder = types().date(MONDAY, "weekday");
    String type = "weekday";
    for (int day = 1; day < 90; day++) {
      type = random.nextInt(4) == 0 ? types.get(random.nextInt(types.size())) : type;
      if (random.nextInt(10) > 0) {
        builder.date(MONDAY.plusDays(day), type);
      }
    }
    Scenario scenario = builder.build();

    assertThat(DepotContents.of(scenario, Locale.ENGLISH).scenario()).isEqualTo(scenario);
  }

  @Test
  void findsTheSeasonsHolidaysAndExceptionsBehindAListOfDates() {
    ScenarioBuilder builder = types().weeks(30, "weekday", "weekend", "weekend");
    DateRange easter = new DateRange(MONDAY.plusWeeks(4), MONDAY.plusWeeks(4).plusDays(4));
    DateRange summer = new DateRange(MONDAY.plusWeeks(10), MONDAY.plusWeeks(15).plusDays(4));
    Stream.concat(easter.dates().stream(), summer.dates().stream())
        .filter(date -> PartOfWeek.of(date.getDayOfWeek()) == PartOfWeek.WEEKDAY)
        .forEach(date -> builder.date(date, "summer"));
    LocalDate holiday = MONDAY.plusWeeks(11);
    LocalDate strike = MONDAY.plusWeeks(13).plusDays(2);

    ServiceCalendar calendar =
        DepotContents.of(
                builder.date(holiday, "holiday").date(strike, "weekend").build(), Locale.ENGLISH)
            .calendar();

    assertThat(calendar.seasons())
        .extracting(Season::stretches)
        .containsExactly(List.of(), List.of(easter, summer));
    assertThat(calendar.holidays().all()).extracting(Holiday::date).containsExactly(holiday);
    assertThat(calendar.overrides()).containsOnlyKeys(strike);
  }

  @Test
  void noServiceBecomesAHolidayTypeWithNoDuties() {
    DepotContents depot =
        DepotContents.of(types().weeks(2, "weekday", "weekend", "weekend").build(), Locale.ENGLISH);
    ServiceCalendar closed =
        depot
            .calendar()
            .overriding(
                DateRange.of(MONDAY),
                EnumSet.allOf(DayOfWeek.class),
                new DayTypes(Map.of('D', DayTypes.NO_SERVICE)));

    assertThat(depot.withCalendar(closed).scenario().typesOn(MONDAY))
        .containsExactly(new PeriodType("no-service", 'D', true, List.of()));
  }

  @Test
  void aDateWithNoServiceIsAHolidayOnlyIfNoShiftRunsAsUsual() {
    DepotSettings settings =
        new DepotSettings("New", ZoneId.of("Europe/Madrid"), List.of('M', 'A'), 180);
    DepotContents depot = NewDepot.of(settings, DateRange.ofYear(2027), Locale.ENGLISH);
    LocalDate tuesday = MONDAY.plusDays(1);
    Set<DayOfWeek> anyDay = EnumSet.allOf(DayOfWeek.class);
    ServiceCalendar closed =
        depot
            .calendar()
            .overriding(
                DateRange.of(MONDAY), anyDay, new DayTypes(Map.of('A', DayTypes.NO_SERVICE)))
            .overriding(
                DateRange.of(tuesday),
                anyDay,
                new DayTypes(Map.of('M', DayTypes.NO_SERVICE, 'A', DayTypes.NO_SERVICE)));

    Scenario draft = depot.withCalendar(closed).draft();

    assertThat(draft.dates()).filteredOn(draft::isHoliday).containsExactly(tuesday);
    assertThat(DepotContents.of(draft, Locale.ENGLISH).draft()).isEqualTo(draft);
  }

  @Test
  void aDateWithNoTypeIsNamedRatherThanLeftOut() {
    DepotContents depot =
        DepotContents.of(types().weeks(2, "weekday", "weekend", "weekend").build(), Locale.ENGLISH);

    assertThatThrownBy(depot.withCalendar(depot.calendar().withSeasons(List.of()))::scenario)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no kind of day");
  }

  @Test
  void aNewDepotHasATypeForEveryShiftOfEveryDate() {
    DepotSettings settings =
        new DepotSettings("New", ZoneId.of("Europe/Madrid"), List.of('M', 'A'), 180);

    Scenario draft =
        NewDepot.of(settings, DateRange.ofYear(2027), Locale.forLanguageTag("es")).draft();

    assertThat(draft.dates()).hasSize(365);
    assertThat(draft.calendar().get(MONDAY.plusDays(5))).containsExactly("Sábado M", "Sábado A");
    assertThat(draft.restRatio()).isEqualTo(new RestRatio(9, 14));
    assertThat(draft.rules().reliefMustFit()).isTrue();
  }

  private static ScenarioBuilder types() {
    return aScenario()
        .pattern("MonFri", "DDDDD..")
        .type("weekday", DUTY)
        .type("weekend", DUTY)
        .type("summer", DUTY)
        .holidayType("holiday", DUTY);
  }
}
