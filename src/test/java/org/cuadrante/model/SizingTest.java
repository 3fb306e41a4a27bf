package org.cuadrante.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizingTest {

  /** Two weeks with 5, 3 and 2 duties of eight hours. */
  private static ScenarioBuilder fortnight() {
    return aScenario()
        .type("weekday", duties(5))
        .type("saturday", duties(3))
        .type("sunday", duties(2))
        .weeks(2, "weekday", "saturday", "sunday");
  }

  private final Sizing sizing =
      Sizing.of(fortnight().pattern("Mon-Fri", "DDDDD..").pattern("Wed-Sun", "..DDDDD").build());

  @Test
  void periodsDutiesAndWorkAddUpOverTheHorizon() {
    assertThat(sizing.periods()).isEqualTo(14);
    assertThat(sizing.dutiesToDrive()).isEqualTo(60);
    assertThat(sizing.fairShare().totalWork()).isEqualTo(60 * 480);
  }

  @Test
  void theWorkloadIsDividedInExactFractions() {
    assertThat(sizing.drivers()).isEqualTo(6);
    assertThat(sizing.fairShare().minutes()).isEqualTo(4800);
  }

  @Test
  void oneDutyMoreTakesAWholeDriverMore() {
    Scenario scenario =
        fortnight()
            .type("match", duties(3))
            .date(MONDAY.plusDays(6), "match")
            .pattern("P", "DDDDD..")
            .build();
    assertThat(Sizing.of(scenario).drivers()).isEqualTo(7);
  }

  @Test
  void theBusiestDateCanNeedMoreThanTheWorkload() {
    Sizing fair =
        Sizing.of(
            fortnight()
                .type("fair", duties(12))
                .date(MONDAY, "fair")
                .pattern("P", "DDDDD..")
                .build());
    assertThat(List.of(fair.driversForWorkload(), fair.busiestDate(), fair.drivers()))
        .containsExactly(7, 12, 12);
  }

  @Test
  void aHigherHeadcountLowersTheFairShare() {
    Sizing eight = Sizing.of(fortnight().pattern("P", "DDDDD..").build().withDrivers(8));
    assertThat(eight.minimumDrivers()).isEqualTo(6);
    assertThat(eight.fairShare().minutes()).isEqualTo(3600);
  }

  @Test
  void aTypeIsMandatoryWhenNoPatternHasItWhollyOff() {
    assertThat(sizing.types()).extracting(TypeSizing::mostPeriodsOff).containsExactly(4, 2, 2);
    assertThat(sizing.types())
        .extracting(TypeSizing::mandatory)
        .containsExactly(true, false, false);
  }

  @Test
  void proposition1ListsThatShareAllTheirDuties() {
    assertThat(sizing.listsSharingAllDuties()).isEqualTo(1);
    assertThat(twoShifts().listsSharingAllDuties()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"10,4,1", "10,5,2", "52,39,4", "52,38,3"})
  void proposition2ListsThatShareOneDuty(int occurrences, int mostOff, int lists) {
    assertThat(new TypeSizing("any", false, occurrences, 1, mostOff).listsSharingADuty())
        .isEqualTo(lists);
  }

  @Test
  void proposition3TheScarcestMandatoryTypeLimitsTheRegulars() {
    assertThat(sizing.mostRegulars()).isEqualTo(5);
    assertThat(
            Sizing.of(fortnight().pattern("alternate weekends", "DDDDD....DDDDD").build())
                .mostRegulars())
        .isEqualTo(4);
  }

  @Test
  void aHolidayTypeSetsNoLimit() {
    Scenario scenario =
        fortnight()
            .holidayType("holiday", duties(1))
            .date(MONDAY.plusDays(2), "holiday")
            .pattern("P", "DDDDD..")
            .build();
    assertThat(Sizing.of(scenario).mostRegulars()).isEqualTo(5);
  }

  @Test
  void withNoMandatoryTypeEveryDriverCouldBeARegular() {
    assertThat(
            Sizing.of(fortnight().pattern("week", "DDDDD..").pattern("weekend", ".....DD").build())
                .mostRegulars())
        .isEqualTo(6);
  }

  @Test
  void shiftsArePeriodsOfTheirOwnButShareTheirDate() {
    assertThat(
            List.of(
                twoShifts().periods(),
                twoShifts().busiestDate(),
                twoShifts().drivers(),
                twoShifts().dutyCap()))
        .containsExactly(14, 5, 7, 5);
  }

  @Test
  void aGapInTheHorizonIsNotCountedAndTheCapRoundsUp() {
    Sizing withGap =
        Sizing.of(fortnight().date(MONDAY.plusWeeks(9), "weekday").pattern("P", "DDDDD..").build());
    assertThat(List.of(withGap.periods(), withGap.dutyCap())).containsExactly(15, 11);
  }

  @Test
  void theThesissCaseHasFourteenMillionVariables() {
    ScenarioBuilder thesis = aScenario();
    IntStream.range(0, 6).forEach(type -> thesis.type("type " + type, duties(10 - type)));
    IntStream.range(0, 14).forEach(pattern -> thesis.pattern("pattern " + pattern, "DDDDD.."));
    IntStream.range(0, 304).forEach(day -> thesis.date(MONDAY.plusDays(day), "type " + day % 6));
    assertThat(Sizing.of(thesis.build()).programVariables()).isEqualTo(14_000_000);
    assertThat(Sizing.of(thesis.build()).programConstraints()).isEqualTo(3_344);
  }

  @Test
  void deviationsAreExactAndDoNotOverflow() {
    FairShare share = new FairShare(1000, 3);
    assertThat(share.scaledDeviation(333)).isEqualTo(1);
    assertThat(share.unscale(share.scaledDeviation(334))).isEqualTo("0.67");
    assertThat(new FairShare(1, 1_000_000).scaledDeviation(500_000)).isEqualTo(499_999_999_999L);
  }

  private static Sizing twoShifts() {
    return Sizing.of(
        aScenario()
            .twoShifts()
            .type(new PeriodType("early", 'M', false, List.of(duties(3))))
            .type(new PeriodType("late", 'A', false, List.of(duties(2))))
            .weeks(1, "early+late", "early+late", "early+late")
            .pattern("P", "MMMAA..")
            .build());
  }

  private static Duty[] duties(int count) {
    return IntStream.range(0, count)
        .mapToObj(number -> duty("duty " + number, "North", "06:00", "14:00"))
        .toArray(Duty[]::new);
  }
}
