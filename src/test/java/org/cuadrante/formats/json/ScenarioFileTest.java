package org.cuadrante.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.IntFunction;
import org.cuadrante.formats.Samples;
import org.cuadrante.formats.text.Encodings;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Limits;
import org.cuadrante.model.Objective;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioFileTest {
  private static final String TINY = new String(Samples.scenario("tiny-4-1"), UTF_8);

  @ParameterizedTest
  @ValueSource(strings = {"tiny-4-1", "year-10-1", "shifts-12-1"})
  void whatIsWrittenReadsBackEqualAndWritesTheSameBytes(String name) {
    Scenario scenario = ScenarioFile.read(Samples.scenario(name));
    byte[] written = ScenarioFile.write(scenario);
    assertThat(ScenarioFile.read(written)).isEqualTo(scenario);
    assertThat(ScenarioFile.write(ScenarioFile.read(written))).isEqualTo(written);
  }

  @Test
  void theOptionalKeysSurviveAndADutyTakesOneLine() {
    Scenario scenario =
        read(TINY)
            .withDrivers(9)
            .withRules(new Rules(60, 600, 6, 45, true))
            .withObjective(
                new Objective(
                    Objective.Balance.TOTAL,
                    new Objective.Weights(new BigDecimal("1000"), new BigDecimal("0.25"))));
    String written = new String(ScenarioFile.write(scenario), UTF_8);
    assertThat(read(written)).isEqualTo(scenario);
    assertThat(written)
        .contains(
            "\"regularsWeight\": 1000,",
            "{\"id\": \"SA002\", \"place\": \"Cochera Norte\", \"start\": \"15:59\", \"end\": \"24:32\", \"work\": \"08:03\"}");
  }

  @Test
  void theObjectiveAndTheHolidayMarkMayBeLeftOut() {
    assertThat(
            read(
                TINY.replace("\"objective\": {\"balance\": \"worst\"},", "")
                    .replace("\"holiday\": false,", "")))
        .isEqualTo(read(TINY));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true"
  })
  void everyFormOfUnicodeIsRead(Charset charset, boolean marked) {
    String text = TINY.replace("Cochera Norte", "Estación");
    assertThat(ScenarioFile.read(((marked ? "\uFEFF" : "") + text).getBytes(charset)))
        .isEqualTo(read(text));
  }

  @Test
  void aLegacyEncodingIsRefusedByLine() {
    assertThatThrownBy(
            () ->
                ScenarioFile.read(TINY.replace("tiny-4-1", "Estación").getBytes(Encodings.WINDOWS)))
        .hasMessageStartingWith("Line 3: This is not UTF-8");
  }

  @Test
  void anUnfinishedScenarioCanBeSavedButNotSolved() {
    Scenario unfinished = read(TINY).withPatterns(List.of());
    byte[] file = ScenarioFile.write(unfinished);
    assertThat(ScenarioFile.readUnchecked(file)).isEqualTo(unfinished);
    assertThatThrownBy(() -> ScenarioFile.read(file)).hasMessageContaining("0 patterns");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      minRestMinutes | minRestMinuts | rules: Unknown key “minRestMinuts”
      "name" | "nombre" | Top level of the file: Unknown key “nombre”
      "restRatio": "2/7", | `` | The key “restRatio” is missing
      "shifts": ["D"], | "shifts": ["D"], "name": "x", | The key “name” appears twice
      "shifts": ["D"], | "shifts": ["D"] | Line 6, column 3: This is not valid JSON
      "06:17" | "6.17" | periodTypes["weekday"].duties["WE001"].start: Expected a time as HH:MM
      720 | "720" | rules.minRestMinutes: Expected a whole number
      720 | 720.5 | rules.minRestMinutes: Expected a whole number
      720 | 99999999999 | rules.minRestMinutes: Expected a whole number
      Europe/Madrid | Europe/Madird | timeZone: Expected an IANA time zone
      "2/7" | "2/0" | restRatio: Expected a fraction
      2026-12-28 | 2026-02-30 | patterns["A1"].anchor: Expected a date
      "worst" | "worst", "balanceWeight": 1 | objective: Give both
      "worst" | "worst", "balanceWeight": 1e999999999, "regularsWeight": 1 | objective.balanceWeight: Expected a number
      scenario/1 | plan/1 | format: This is a “cuadrante-plan/1” file
      "WE002" | "WE001" | Kind of day “weekday”, duty “WE001”: It appears more than once
      "14:15" | "05:15" | duty “WE001”: Its end, 05:15, is not after its start
      ["sunday"] | ["sundy"] | There is no kind of day “sundy”
      """)
  void aFaultIsNamedWithItsPlace(String good, String bad, String message) {
    assertThatThrownBy(() -> read(TINY.replace(good, bad)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFileThatIsEmptyCutShortOrDoubledIsCalledSo() {
    assertThatThrownBy(() -> read(" \n")).hasMessage("The file is empty.");
    assertThatThrownBy(() -> read(TINY.substring(0, 500))).hasMessageContaining("cut short");
    assertThatThrownBy(() -> read(TINY + TINY)).hasMessageContaining("More text follows");
  }

  @Test
  void aFilePastTheLimitsIsRefused() {
    assertThatThrownBy(
            () -> ScenarioFile.read(new ByteArrayInputStream(new byte[Limits.FILE_BYTES + 1])))
        .hasMessageContaining("limit of 20 MB");
    assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("nested deeper");
    assertThatThrownBy(() -> read("[" + "{},".repeat(200_000) + "{}]"))
        .hasMessageContaining("more entries");
    assertThatThrownBy(() -> read("[" + ("[" + "{},".repeat(999) + "{}],").repeat(500) + "[]]"))
        .hasMessageContaining("more entries");
  }

  private static Scenario read(String text) {
    return ScenarioFile.read(text.getBytes(UTF_8));
  }

  @Test
  void aDutyMayHaveBreaksWithinItAndAFinishingPlace() {
    String plain =
        new String(ScenarioFile.write(ScenarioFile.read(Samples.scenario("tiny-4-1"))), UTF_8);
    Duty first = ScenarioFile.read(plain.getBytes(UTF_8)).periodTypes().get(0).duties().get(0);
    IntFunction<byte[]> withBreakAt =
        start ->
            plain
                .replaceFirst(
                    "\"work\":",
                    "\"endPlace\": \"Quay\", \"breaks\": [{\"start\": \"%s\", \"end\": \"%s\"}], $0"
                        .formatted(Hours.clock(start), Hours.clock(start + 30)))
                .getBytes(UTF_8);

    Scenario read = ScenarioFile.read(withBreakAt.apply(first.start() + 60));

    assertThat(read.periodTypes().get(0).duties().get(0))
        .extracting(Duty::endPlace, Duty::breaks)
        .containsExactly("Quay", List.of(new Duty.Break(first.start() + 60, first.start() + 90)));
    assertThat(ScenarioFile.read(ScenarioFile.write(read))).isEqualTo(read);
    assertThatThrownBy(() -> ScenarioFile.read(withBreakAt.apply(first.end())))
        .hasMessageContaining("breaks must lie between");
  }
}
