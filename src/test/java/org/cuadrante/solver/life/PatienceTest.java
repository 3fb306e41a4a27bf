package org.cuadrante.solver.life;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatienceTest {

  /** Each case has ten rounds, which together take six tenths of the time. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "many faults that fall fast are worth the wait, 1000, 0.8,  20, false",
    "many faults that creep down are not,           1000, 0.97, 20, true",
    "the last few may take their time,                 5, 1,    20, false",
    "but not more rounds than were allowed,            5, 1,    10, true"
  })
  void givesUpOnlyWhatWillNotEndInTime(
      String name, double firstFaults, double leftByARound, int rounds, boolean lost) {
    Patience patience = new Patience(rounds, 10);
    for (int round = 1; round <= 10; round++) {
      patience.note(firstFaults * Math.pow(leftByARound, round), 0.06 * round);
    }

    assertThat(patience.lost()).as(name).isEqualTo(lost);
  }
}
