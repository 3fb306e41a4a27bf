package org.cuadrante.depot.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;

import java.util.List;
import org.cuadrante.depot.ExampleDepots;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.RestRatio;
import org.cuadrante.model.Rules;
import org.cuadrante.model.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @ParameterizedTest
  @CsvSource({
    "MA, AM, MMAA., MMAA.",
    "MA, MT, MMAA., MMTT.",
    "D, MA, DD., MM.",
    "MA, EL, MA., EL."
  })
  void aShiftKeepsItsLetterOrTakesTheNextNewOne(
      String before, String after, String cycle, String expected) {
    assertThat(change(before, after).apply(new Pattern("P", MONDAY, cycle)).cycle())
        .isEqualTo(expected);
  }

  @Test
  void aShiftThatIsRemovedSaysWhatStillUsesIt() {
    List<Message> uses =
        change("MA", "M")
            .obstacles(
                List.of(ExampleDepots.type("late", 'A', 3), ExampleDepots.type("empty", 'A', 0)),
                List.of(new Pattern("Both", MONDAY, "MA."), new Pattern("Early", MONDAY, "MM.")));

    assertThat(uses)
        .extracting(Message::toString)
        .containsExactly(
            "Shift A cannot be removed: its kind of day “late” has 3 duties.",
            "A shift cannot be removed while these patterns work it: Both.");
  }

  @ParameterizedTest
  @CsvSource({"5, 7, 1, 2, 7", "5, 7, 2, 9, 14", "11, 14, 1, 3, 14", "2, 3, 3, 7, 9"})
  void daysOfWorkAndTheRestRatioSayTheSame(
      long worked, long days, int shifts, int off, int periods) {
    assertThat(new WorkRate(worked, days).restRatio(shifts)).isEqualTo(new RestRatio(off, periods));
    assertThat(WorkRate.of(new RestRatio(off, periods), shifts))
        .isEqualTo(new WorkRate(worked, days));
  }

  @Test
  void rulesOutOfRangeAreNamedInTheDepotsWords() {
    assertThat(RuleBook.usual(1).problems()).isEmpty();
    assertThat(RuleBook.usual(1).withRules(new Rules(120, 80 * 60, 0, null, true)).problems())
        .extracting(Message::toString)
        .containsExactly(
            "Rest between duties: It is 80:00, and must lie between 0:00 and 72:00.",
            "Most days in a row: It is 0, and must lie between 1 and 1,100.");
    assertThatThrownBy(() -> new WorkRate(8, 7).restRatio(1))
        .hasMessageContaining("8 days in every 7");
  }

  private static ShiftChange change(String before, String after) {
    return ShiftChange.between(DepotSettings.shiftsOf(before), DepotSettings.shiftsOf(after));
  }
}
