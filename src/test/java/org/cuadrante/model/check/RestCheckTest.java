package org.cuadrante.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.text.Message;
import org.junit.jupiter.api.Test;

/** In Madrid, with 12:00 of rest and six days in a row. */
class RestCheckTest {

  @Test
  void exactlyTheMinimumRestIsEnough() {
    assertThat(faults(on(MONDAY, "14:00", "22:00"), on(MONDAY.plusDays(1), "10:00", "18:00")))
        .isEmpty();
  }

  @Test
  void theNightOnWhichClocksGoForwardIsAnHourShorter() {
    LocalDate eve = LocalDate.of(2027, 3, 27);
    assertThat(faults(on(eve, "14:00", "22:00"), on(eve.plusDays(1), "10:00", "18:00")))
        .singleElement()
        .asString()
        .startsWith("Only 11:00 of rest");
  }

  @Test
  void theNightOnWhichClocksGoBackIsAnHourLonger() {
    LocalDate eve = LocalDate.of(2027, 10, 30);
    assertThat(faults(on(eve, "14:00", "22:00"), on(eve.plusDays(1), "09:00", "17:00"))).isEmpty();
  }

  @Test
  void restRunsFromTheRealEndOfADutyThatCrossesMidnight() {
    assertThat(faults(on(MONDAY, "17:00", "25:10"), on(MONDAY.plusDays(1), "13:00", "20:00")))
        .singleElement()
        .asString()
        .startsWith("Only 11:50 of rest");
  }

  @Test
  void aDayOffDoesNotExcuseTooLittleRest() {
    assertThat(faults(on(MONDAY, "34:00", "42:00"), on(MONDAY.plusDays(2), "05:00", "12:00")))
        .singleElement()
        .asString()
        .startsWith("Only 11:00 of rest");
  }

  @Test
  void theSeventhDayInARowIsAFault() {
    assertThat(faults(days(0, 1, 2, 3, 4, 5, 7, 8))).isEmpty();
    assertThat(faults(days(0, 1, 2, 3, 4, 5, 6)))
        .singleElement()
        .asString()
        .startsWith("7 days in a row up to 2027-01-10");
  }

  @Test
  void nobodyDrivesTwoDutiesOnADate() {
    assertThat(faults(days(0, 0)))
        .extracting(Message::key)
        .containsExactly("fault.twoDutiesOnADate");
  }

  private static DatedDuty[] days(int... afterMonday) {
    return IntStream.of(afterMonday)
        .mapToObj(day -> on(MONDAY.plusDays(day), "08:00", "16:00"))
        .toArray(DatedDuty[]::new);
  }

  private static DatedDuty on(LocalDate date, String start, String end) {
    return new DatedDuty(date, "day", duty("1", "North", start, end));
  }

  private static List<Message> faults(DatedDuty... duties) {
    return RestCheck.faults(aScenario().build(), List.of(duties));
  }
}
