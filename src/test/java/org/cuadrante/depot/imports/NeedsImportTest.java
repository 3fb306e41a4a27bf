package org.cuadrante.depot.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.cuadrante.depot.duties.DutyEntry;
import org.cuadrante.depot.duties.TypeDetails;
import org.cuadrante.depot.duties.TypeEntry;
import org.cuadrante.depot.settings.DepotSettings;
import org.cuadrante.formats.duties.DutyExport;
import org.cuadrante.formats.duties.ServiceDay;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Duty;
import org.cuadrante.model.PeriodType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeedsImportTest {
  private static final Duty STORED =
      duty("1", "North", "05:00", "12:00").withNeeds(List.of("Tram"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Notes|Coach|[Tram]",
        "Needs||[]",
        "Needs|none|[]",
        "Needs|yes|[Tram]",
        "Habilitaciones|TRAM, Route 46; tram|[Tram, Route 46]",
        "Required qualifications|46|[46]"
      })
  void onlyASheetWithAColumnOfNeedsChangesThem(String heading, String cell, String needs) {
    String sheet =
        "Duty\tPlace\tStart\tEnd\t%s\n1\tNorth\t05:00\t12:00\t%s"
            .formatted(heading, cell == null ? "" : cell);
    assertThat(imported(sheet.getBytes(UTF_8)).get(0).needs()).hasToString(needs);
  }

  @Test
  void theExportImportsAgainInEitherLanguage() {
    List<Duty> duties =
        List.of(
            STORED.withNeeds(List.of()),
            duty("2", "North", "06:00", "13:00").withNeeds(List.of("Bus, long", "Meal break")));
    List<PeriodType> types = List.of(new PeriodType("Weekday", 'D', false, duties));
    for (Locale locale : List.of(Locale.ENGLISH, Locale.forLanguageTag("es"))) {
      assertThat(imported(new DutyExport(types, ServiceDay.USUAL, locale).csvForExcel()))
          .isEqualTo(duties);
    }
  }

  private static List<Duty> imported(byte[] file) {
    TypeEntry weekday =
        new TypeEntry(
            0, 0, new TypeDetails("Weekday", 'D', false), List.of(new DutyEntry(0, 0, STORED)));
    SheetImport draft =
        new SheetImport(
            new ImportTarget(
                new DepotSettings("Test depot", ZoneId.of("Europe/Madrid"), List.of('D'), 180),
                DateRange.ofYear(2027),
                0,
                List.of(weekday),
                List.of(),
                ImportMemory.empty()),
            "Weekday");
    draft.add("", file);
    return draft.preview().requireReady().get(0).after();
  }
}
