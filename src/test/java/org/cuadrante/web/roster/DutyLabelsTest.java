package org.cuadrante.web.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cuadrante.web.roster.DutyLabels.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DutyLabelsTest {

  /** A bar marks where a label may break. */
  @ParameterizedTest
  @CsvSource({
    "AB4/01 AB4/02 AB4/10X, AB4/, 01| 02| 10X|",
    "AB1/01 AB4/01, AB, 1/|01 4/|01",
    "GARAGE417 GARAGE418, GARAGE, 417| 418|",
    "WE001 SA001, '', WE|001 SA|001",
    "D101 D102, '', D|101 D|102",
    "10234 10235, '', 10234| 10235|",
    "NORTH- NORTH-1, '', NORTH-| NORTH-|1",
    "WINTER-WEEKDAY-0417 SUMMER-SUNDAY-0417, '', WI…|0417 SU…|0417",
    "1-NORTH-A-0417 1-NORTH-B-0417 2, '', 1-NORTH-|A-0417 1-NORTH-|B-0417 2|"
  })
  void numbersLoseWhatTheyShareAndStayDistinct(String numbers, String prefix, String shown) {
    List<String> ids = List.of(numbers.split(" "));
    DutyLabels labels = new DutyLabels(ids, false);

    assertThat(labels.getPrefix()).isEqualTo(prefix);
    assertThat(ids.stream().map(labels::of).map(label -> label.head() + "|" + label.tail()))
        .containsExactly(shown.split(" "));
    assertThat(ids)
        .as("what a screen reader hears")
        .allMatch(
            id -> {
              Label label = labels.of(id);
              return (label.unseen() + label.head() + label.tail()).startsWith(id);
            });
  }

  @Test
  void anAddedDutyAndNumbersAskedForWholeAreLeftAlone() {
    List<String> ids = List.of("AB4/01", "AB4/02");

    assertThat(new DutyLabels(ids, false).of("Match")).isEqualTo(new Label("", "Match", ""));
    assertThat(new DutyLabels(ids, true).of("AB4/01")).isEqualTo(new Label("", "AB4/01", ""));
    assertThat(new DutyLabels(List.of(), false).isAnyShorter()).isFalse();
  }
}
