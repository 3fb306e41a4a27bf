package org.cuadrante.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeAllowedTest {

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "small files cost nothing,           1,   300, 1000, 1000",
    "larger files cut the overtime,      1,   800, 1000,  500",
    "still larger ones cut the search,  10,  2050, 9000,  250",
    "the search always keeps a tenth,    1, 30000,  100,  250"
  })
  void theFilesArePaidFromTheOvertimeFirst(
      String name, double seconds, long filesMillis, long limitMillis, long overtimeMillis) {
    assertThat(TimeAllowed.of(seconds, Duration.ofMillis(filesMillis)))
        .as(name)
        .isEqualTo(
            new TimeAllowed(Duration.ofMillis(limitMillis), Duration.ofMillis(overtimeMillis)));
  }
}
