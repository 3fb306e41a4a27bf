package org.cuadrante.formats.duties;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.duty;
import static org.cuadrante.model.ScenarioBuilder.minutes;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadrante.formats.Samples;
import org.cuadrante.formats.Samples.Formatted;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.formats.text.Encodings;
import org.cuadrante.model.Duty;
import org.cuadrante.model.PeriodType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults that real duty sheets have, each with the right result. */
class DutySheetTest {
  private static final String HEADER = "Duty;Place;Start;End;Work\n";
  private static final String CLEAN =
      "id,place,start,end,work\n101,Estación,05:30,13:00,07:30\n102,Norte,16:07,24:28,08:21\n";

  @Test
  void anEndAfterMidnightIsOnTheNextDay() {
    assertThat(rows("1;North;16:07;00:28;8:21").duties())
        .containsExactly(duty("1", "North", "16:07", "24:28"));
  }

  @Test
  void aNightDutyBelongsToTheServiceDayBeforeAndThePreviewSaysSo() {
    DutySheet sheet = rows("1;North;00:57;06:30;5:33");
    assertThat(sheet.duties()).containsExactly(duty("1", "North", "24:57", "30:30"));
    assertThat(sheet.allNotes().toString()).contains("Row 2", "03:00", "24:57 to 30:30");
  }

  @Test
  void aDepotWhoseDayBeginsAtMidnightHasNoNightDuties() {
    DutySheet sheet =
        read(
            (HEADER + "1;North;00:57;06:30;5:33").getBytes(UTF_8),
            new DutyOptions(new ServiceDay(0), null, ""));
    assertThat(sheet.duties()).containsExactly(duty("1", "North", "00:57", "06:30"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"h:mm", "[h]:mm:ss", "General"})
  void excelTimesAreRoundedAndMayPassMidnight(String format) {
    byte[] file =
        Samples.saved(
            Samples.withSheet(
                new XSSFWorkbook(),
                "Any",
                List.of("Duty", "Place", "Start", "End", "Work"),
                List.of(
                    "1",
                    "North",
                    new Formatted(0.20833333, format),
                    new Formatted(1.0416667, format),
                    new Formatted(0.3125, format))));
    assertThat(read(file, DutyOptions.USUAL).duties())
        .containsExactly(
            new Duty("1", "North", minutes("05:00"), minutes("25:00"), minutes("7:30")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5:30",
        "05:30:00",
        "5h30",
        "0530",
        "530",
        "5:30 AM",
        "5:30 a. m.",
        "5.30",
        "5,30",
        "5:30 h",
        "05:29:59.7",
        "1899-12-30 05:30:00",
        "0.2291667"
      })
  void aStartIsReadHoweverItIsWritten(String start) {
    assertThat(rows("1;North;" + start + ";1:00 PM;7:30").duties())
        .containsExactly(duty("1", "North", "05:30", "13:00"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      7,5      | 8        | 7:30
      7.5      | 7.25     | 7:30
      7.35     | 7.75     | 7:21
      7.333333 | 8        | 7:20
      7h30     | 8h       | 7:30
      455      | 480      | 7:35
      0735     | 0800     | 7:35
      450 min  | 7:00     | 7:30
      """)
  void aWorkColumnIsReadAsAWhole(String work, String otherWork, String expected) {
    assertThat(rows("1;North;05:00;14:00;" + work, "2;North;05:00;14:00;" + otherWork).duties())
        .hasSize(2)
        .first()
        .extracting(Duty::work)
        .isEqualTo(minutes(expected));
  }

  @Test
  void anUnquotedDecimalCommaIsNotCutInTwo() {
    DutySheet sheet = read("id,place,start,end,work\n1,North,5:30,13:00,7,5\n");
    assertThat(sheet.duties()).containsExactly(duty("1", "North", "05:30", "13:00"));
    assertThat(sheet.allNotes().toString()).contains("Row 2", "“7,5”");
  }

  @Test
  void aCellBeyondTheHeaderIsNoDecimalWhereCommasDoNotSeparate() {
    assertThat(rows("101;Norte;06:00;15:00;8;2").duties())
        .extracting(Duty::work)
        .containsExactly(480);
  }

  @Test
  void packedTimesGetBackTheZerosThatASpreadsheetDropped() {
    DutySheet sheet = rows("1;North;1607;28;8:21", "2;North;5;630;6:25", "3;North;1600;0;8:00");
    assertThat(sheet.duties())
        .containsExactly(
            duty("1", "North", "16:07", "24:28"),
            duty("2", "North", "24:05", "30:30"),
            duty("3", "North", "16:00", "24:00"));
    assertThat(sheet.rows().get(0).notes().toString()).contains("“28” is read as 0028");
  }

  @Test
  void shortNumbersAreHoursWhereMostTimesAreNotPacked() {
    assertThat(rows("1;North;6;14;8:00", "2;North;7;1430;7:30").duties())
        .containsExactly(
            duty("1", "North", "06:00", "14:00"), duty("2", "North", "07:00", "14:30"));
  }

  @Test
  void aPeriodTypeAloneInItsRowHeadsTheRowsBeneath() {
    DutySheet sheet =
        read(
            "Day type,Duty,Place,Start,End\nWeekday,1,N,5:00,9:00\nSaturday\n,1,N,6:00,9:00\nTotal\n---\n,2,N,6:00,9:00\n");
    assertThat(sheet.allProblems()).isEmpty();
    assertThat(sheet.rows())
        .filteredOn(row -> !row.skipped())
        .extracting(DutyRow::type)
        .containsExactly("Weekday", "Saturday", "Saturday");
  }

  @Test
  void workThatCouldBeReadInTwoWaysIsAskedAbout() {
    byte[] file = (HEADER + "1;North;05:00;14:00;8.00\n2;North;05:00;14:00;7.35").getBytes(UTF_8);
    assertThat(read(file, DutyOptions.USUAL).allProblems().toString())
        .contains("Row 3", "“7.35”", "7:21 or 7:35");
    DutySheet answered =
        read(file, new DutyOptions(ServiceDay.USUAL, Notation.HOURS_AND_MINUTES, ""));
    assertThat(answered.allProblems()).isEmpty();
    assertThat(answered.duties()).extracting(Duty::work).containsExactly(480, 455);
  }

  @Test
  void spellingsOfOnePlaceAreOnePlace() {
    assertThat(
            rows("1;GARAGE;5:00;9:00;4:00", "2;Garage;5:00;9:00;4:00", "3;garage ;5:00;9:00;4:00")
                .duties())
        .extracting(Duty::place)
        .containsExactly("GARAGE", "GARAGE", "GARAGE");
  }

  @Test
  void aDutyNumberKeepsItsZeros() {
    assertThat(rows("007001;North;5:00;9:00;4:00", "=\"007002\";North;5:00;9:00;4:00").duties())
        .extracting(Duty::id)
        .containsExactly("007001", "007002");
  }

  @Test
  void unusedColumnsAndOverlongRowsAreIgnoredAndSignOnBeatsDeparture() {
    DutySheet sheet =
        read(
            """
        shift,report,depart,location,startbreak,startbreaklocation,finish,finishlocation,signoff,spread,work
        A/01,05:00:00,05:10:00,North,WORKOUT,nan,10:50:00,South,11:00:00,06:00:00,06:00:00,,,05:25:00
        """);
    assertThat(sheet.duties()).containsExactly(duty("A/01", "North", "05:00", "11:00"));
  }

  @Test
  void whatAColumnHoldsSettlesAHeadingWithTwoMeanings() {
    DutySheet sheet =
        read(
            "Turno;Servicio;Cochera;Entrada;Salida;Jornada\nM;11;Sur;5:00;12:00;7:00\nM;12;Sur;6:00;12:00;6:00\n");
    assertThat(sheet.duties())
        .containsExactly(duty("11", "Sur", "05:00", "12:00"), duty("12", "Sur", "06:00", "12:00"));
    assertThat(sheet.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2;North;06:00;13:00;7:30 | Row 3, duty “2”: Its work time, 7:30, is longer than the 7:00
      1;North;06:00;13:00;7:00 | Row 3, duty “1”: This duty number is already in row 2
      2;North;6:75;13:00;7:00  | Start is “6:75”, which is not a time
      2;nan;06:00;13:00;7:00   | The sign-on place is empty
      2;North;06:00;06:00;0:00 | is not after its start
      2;North;25:00;24:30;1:00 | is not after its start
      2;North;06:00;13:00;     | Work time is empty
      2                        | Start is empty
      """)
  void aFaultyRowIsNamed(String row, String problem) {
    DutySheet sheet = rows("1;North;05:00;12:00;7:00", row);
    assertThat(sheet.allProblems().get(0).toString()).contains(problem);
    assertThat(sheet.duties()).hasSize(1);
  }

  @Test
  void withNoWorkColumnTheWholeDutyIsPaidAndThePreviewSaysSo() {
    DutySheet sheet = read("Duty,Place,Start,End\n1,North,05:00,12:10\n");
    assertThat(sheet.duties()).containsExactly(duty("1", "North", "05:00", "12:10"));
    assertThat(sheet.notes().toString()).contains("no column of work time");
  }

  @Test
  void aMissingColumnIsNamedBesideTheHeadings() {
    assertThat(read("Duty,Place,Start,Zzz\n1,North,05:00,12:10\n").problems().toString())
        .contains("No column was found for: End", "Duty, Place, Start, Zzz");
  }

  static Stream<byte[]> messyFiles() {
    String spanish =
        "Servicios de invierno;;;;\r\n\r\nNº Jornada;Lugar de inicio;Hora de inicio;Hora de fin;Horas trabajadas\r\n101;Estación;5:30;13:00;7:30\r\n;;;;\r\n102;Norte;16:07;0:28;8:21\r\nTotal;;;;15:51\r\n";
    return Stream.of(
        spanish.getBytes(Encodings.WINDOWS),
        spanish.replace(';', '\t').getBytes(StandardCharsets.UTF_16),
        ("\uFEFF" + CLEAN).getBytes(UTF_8),
        CLEAN.replace('\n', '\r').replace(",", " , ").getBytes(StandardCharsets.UTF_16LE),
        CLEAN.replace("102,", "id,place,start,end,work\n102,").getBytes(UTF_8),
        Normalizer.normalize(CLEAN, Normalizer.Form.NFD).getBytes(UTF_8),
        CLEAN.substring(CLEAN.indexOf("101")).replace(',', '\t').getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("messyFiles")
  void aMessyFileGivesTheSameDutiesAsTheCleanOne(byte[] file) {
    DutySheet sheet = read(file, DutyOptions.USUAL);
    assertThat(sheet.allProblems()).isEmpty();
    assertThat(sheet.duties()).hasSize(2).isEqualTo(read(CLEAN).duties());
  }

  @Test
  void aPeriodTypeColumnLetsNumbersRepeatAndContinuesDownwards() {
    DutySheet sheet =
        read(
            "Day type,Duty,Place,Start,End\nSat,1,N,5:00,9:00\n,2,N,5:00,9:00\nSun,1,N,6:00,9:00\nSAT,3,N,5:00,9:00\n");
    assertThat(sheet.allProblems()).isEmpty();
    assertThat(sheet.rows()).extracting(DutyRow::type).containsExactly("Sat", "Sat", "Sun", "Sat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "es"})
  void anExportImportsAgainUnchanged(Locale language) {
    List<Duty> duties =
        List.of(
            new Duty("=007", "@Sur", minutes("02:30"), minutes("10:00"), 400),
            duty("0012", "Estación", "24:57", "30:30"));
    DutyExport export =
        new DutyExport(
            List.of(new PeriodType("Sábado", 'D', false, duties)), ServiceDay.USUAL, language);
    for (byte[] file : List.of(export.xlsx(), export.csv())) {
      DutySheet sheet = read(file, DutyOptions.USUAL);
      assertThat(sheet.duties()).isEqualTo(duties);
      assertThat(sheet.rows()).extracting(DutyRow::type).containsOnly("Sábado");
    }
  }

  private static DutySheet rows(String... rows) {
    return read(HEADER + String.join("\n", rows));
  }

  private static DutySheet read(String text) {
    return read(text.getBytes(UTF_8), DutyOptions.USUAL);
  }

  private static DutySheet read(byte[] file, DutyOptions options) {
    Sheet sheet = SheetFile.read(file).sheets().get(0);
    return DutySheet.read(sheet, DutyLayouts.guess(sheet), options);
  }
}
