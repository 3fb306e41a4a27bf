package org.cuadrante.formats.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.model.Contract;
import org.cuadrante.model.Preference;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.Share;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionsReaderTest {
  @Test
  void whatIsExportedIsReadBackInEitherLanguage() {
    Contract weekends =
        new Contract(
            "=Retired",
            0,
            new Share(2, 3),
            List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY, DayOfWeek.SUNDAY),
            390,
            1510,
            List.of());
    List<Qualification> held =
        List.of(
            new Qualification("Route 46", LocalDate.of(2027, 6, 3)),
            new Qualification("Bus; \"long\", new", null));
    StaffRow ana = new StaffRow("007", "Ana", 1, "", Preference.NONE);
    StaffRow ben = new StaffRow("8", "Ben", 2, "", Preference.NONE);
    List<StaffRow> staff =
        List.of(
            ana.withConditions(ConditionsRow.of(weekends, held)),
            ben.withConditions(ConditionsRow.of(null, List.of())));

    for (Locale locale : List.of(Locale.ENGLISH, Locale.forLanguageTag("es"))) {
      byte[] file = StaffExport.xlsx(staff, locale);
      List<StaffRow> rows = read(file).rows();
      ConditionsRow first = requireNonNull(rows.get(0).conditions());
      assertThat(first.over(new Contract(first.contract(), 0, Share.FULL))).isEqualTo(weekends);
      assertThat(first.qualifications()).isEqualTo(held);
      assertThat(requireNonNull(rows.get(1).conditions()).limits()).isNull();
      assertThat(StaffSheet.read(file).rows()).containsExactly(ana, ben);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FTE|0,5|50%",
        "% jornada|75|75%",
        "Días|L-V|[MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY]",
        "Working days|Sat and Sun|[SATURDAY, SUNDAY]",
        "Latest finish|25:10|latestEnd=1510",
        "Habilitaciones|Tranvía hasta 30/06/2027, Línea 1.2|[Tranvía 2027-06-30, Línea 1.2]",
        "Qualifications|Tram (2027-06-03)|[Tram 2027-06-03]",
        "Days|25|null",
        "Jornada|Completa|null"
      })
  void aCellIsReadAsPeopleWriteIt(String heading, String cell, String expected) {
    StaffSheet sheet = withOne(heading, cell);
    assertThat(sheet.problems()).isEmpty();
    assertThat(String.valueOf(sheet.rows().get(0).conditions())).contains(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "Share of full time,37.5,is not a share",
    "Days of the week,not Sunday,is not a list of days",
    "Qualifications,#REF!,formula has failed",
    "Earliest start,dawn,is not a time",
    "Qualifications,Tram 01/02/2027,as in “Tram 2027-06-30”",
    "Qualifications,Tram 2027-02-30,as in “Tram 2027-06-30”",
    "Qualifications,Tram 2027-06-30 Coach,as in “Tram 2027-06-30”",
    "Qualifications,Tram; tram,named twice"
  })
  void aCellThatCouldBeMisreadIsRefusedByRowAndColumn(String heading, String cell, String cause) {
    assertThat(withOne(heading, cell).problems())
        .singleElement()
        .asString()
        .contains("Row 2", heading, cause);
  }

  private static StaffSheet withOne(String heading, String cell) {
    return read(("Staff no\tName\t" + heading + "\n17\tAna\t" + cell).getBytes(UTF_8));
  }

  private static StaffSheet read(byte[] file) {
    return StaffListReading.of(
            SheetFile.read(file).sheets().get(0), null, Answers.NONE, LocalDate.of(2027, 1, 1))
        .understood();
  }
}
