package org.cuadrante.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriverDaysTest {

  /** Lord Howe moves its clocks by half an hour, and Samoa skipped 30 December 2011. */
  @ParameterizedTest
  @ValueSource(
      strings = {"UTC", "Europe/Madrid", "America/Santiago", "Australia/Lord_Howe", "Pacific/Apia"})
  void restsAreElapsedTimeThroughEveryChangeOfTheClocks(String zoneId) {
    ZoneId zone = ZoneId.of(zoneId);
    Random random = new Random(1);
    for (int driver = 0; driver < 20; driver++) {
      List<DatedDuty> duties = anyDuties(random);

      assertThat(new DriverDays(duties).rests(zone))
          .containsExactly(
              IntStream.range(1, duties.size())
                  .mapToLong(next -> duties.get(next - 1).restBefore(duties.get(next), zone))
                  .toArray());
    }
  }

  private static List<DatedDuty> anyDuties(Random random) {
    List<DatedDuty> duties = new ArrayList<>();
    for (LocalDate date = LocalDate.of(2011, 1, 1);
        date.getYear() < 2013;
        date = date.plusDays(random.nextInt(30) == 0 ? 20 : random.nextInt(4))) {
      int start = random.nextInt(Limits.CLOCK_MINUTES);
      int end = random.nextInt(start, Limits.CLOCK_MINUTES) + 1;
      duties.add(new DatedDuty(date, "any", new Duty("1", "Garage", start, end, end - start)));
    }
    return duties;
  }
}
