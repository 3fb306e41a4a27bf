package org.cuadrante.publishing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cuadrante.formats.json.ScenarioFile;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.Scenario;

/**
 * A small scenario moved by whole weeks to begin about a month from now, so that its dates lie
 * ahead.
 */
public final class NextMonth {

  private NextMonth() {}

  public static Scenario scenario() {
    try (InputStream file =
        requireNonNull(NextMonth.class.getResourceAsStream("/scenarios/tiny-6-1.json"))) {
      return moved(ScenarioFile.read(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Scenario moved(Scenario tiny) {
    long weeks = ChronoUnit.WEEKS.between(tiny.dates().first(), LocalDate.now(tiny.timeZone())) + 4;
    NavigableMap<LocalDate, List<String>> calendar = new TreeMap<>();
    tiny.calendar().forEach((date, types) -> calendar.put(date.plusWeeks(weeks), types));
    List<Pattern> patterns =
        tiny.patterns().stream()
            .map(
                pattern ->
                    new Pattern(pattern.id(), pattern.anchor().plusWeeks(weeks), pattern.cycle()))
            .toList();
    return new Scenario(
        "Made-up depot",
        tiny.timeZone(),
        tiny.shifts(),
        tiny.restRatio(),
        tiny.drivers(),
        tiny.rules(),
        tiny.objective(),
        patterns,
        tiny.periodTypes(),
        calendar);
  }
}
