package org.cuadrante.formats.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.cuadrante.model.Preference;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StaffSheetTest {

  private static final String CLEAN =
      """
      Staff number,Name,Seniority,Home place,Preference
      0042,Íñigo Muñoz,2,Norte,early
      0043,=Mary Byrne,1,,late
      A7,Zoë Peña,3,Sur,
      """;
  private static final List<StaffRow> DRIVERS =
      List.of(
          new StaffRow("0042", "Íñigo Muñoz", 2, "Norte", Preference.EARLY),
          new StaffRow("0043", "=Mary Byrne", 1, "", Preference.LATE),
          new StaffRow("A7", "Zoë Peña", 3, "Sur", Preference.NONE));

  @Test
  void aCleanFileGivesItsDrivers() {
    assertThat(read(CLEAN).rows()).isEqualTo(DRIVERS);
    assertThat(read(CLEAN).problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-8"})
  void aFileAsASpanishOfficeSavesItGivesTheSame(String encoding) {
    String saved =
        """
        Plantilla de conductores 2027;;;;;;

        Nº empleado;Apellidos;Nombre;Teléfono;Antigüedad;Lugar;Turno
        0042;Muñoz;Íñigo ;600111222;15/03/2004;Norte;Mañana
        ;;;;;;
        0043;Byrne;=Mary;;02/11/1998;-;T
        A7;Peña;Zoë;;01/02/19;Sur;indiferente
        Total;3;;;;;
        """
            .replace("\n", "\r\n");
    StaffSheet sheet = StaffSheet.read(saved.getBytes(Charset.forName(encoding)));
    assertThat(sheet.problems()).isEmpty();
    assertThat(sheet.rows()).isEqualTo(DRIVERS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "es"})
  void whatIsExportedIsImportedUnchanged(String language) {
    assertThat(StaffSheet.read(StaffExport.xlsx(DRIVERS, Locale.forLanguageTag(language))).rows())
        .isEqualTo(DRIVERS);
  }

  @ParameterizedTest
  @CsvSource({
    "Seniority, 20, 7, RANK, 20, 7",
    "Years of service, 20, 7, YEARS_OF_SERVICE, 1, 2",
    "Seniority (years), 3, 12, YEARS_OF_SERVICE, 2, 1",
    "Seniority, 0.5, 12, YEARS_OF_SERVICE, 2, 1",
    "Joined, 38061, 36101, DAY_FIRST, 2, 1",
    "Joined, 22 Jan 2019, February 1 2019, DAY_FIRST, 1, 2",
    "Alta, 3 de abril de 2019, 5-ene-19, DAY_FIRST, 2, 1",
    "Joined, 2011, 1999, DAY_FIRST, 2, 1",
    "Hire date, 2011-01-05, 2011-01-04, DAY_FIRST, 2, 1",
    "Hire date, 01/02/2011, 02/01/2011, DAY_FIRST, 2, 1",
    "Hire date, 01/13/2011, 02/01/2011, MONTH_FIRST, 1, 2"
  })
  void seniorityIsARankOrYearsOrADate(
      String heading,
      String first,
      String second,
      SeniorityNotation notation,
      int firstRank,
      int secondRank) {
    StaffSheet sheet =
        read("Staff no,Name,%s\n1,Ana,%s\n2,Ben,%s\n".formatted(heading, first, second));
    assertThat(sheet.notation()).isEqualTo(notation);
    assertThat(sheet.rows()).extracting(StaffRow::seniority).containsExactly(firstRank, secondRank);
  }

  @Test
  void whatTheFileDoesNotSayIsLeftOpen() {
    assertThat(read("Driver,Badge\nAna Gil,17\n").rows())
        .containsExactly(new StaffRow("17", "Ana Gil", null, null, null));
  }

  @Test
  void everyProblemNamesItsRowAndCause() {
    assertThat(read(CLEAN + "a7,Twin,4,,\n9,,first,,nights\n").problems())
        .extracting(Message::toString)
        .containsExactly(
            "Row 5: Staff number: “a7” is also in row 4. Each driver needs their own.",
            "Row 6: Name: this cannot be empty.",
            "Row 6: Seniority: “first” cannot be read as a rank (1 is most senior).",
            "Row 6: Preference: “nights” is not understood. Write early or late, or leave it empty.");
  }

  @Test
  void aMissingColumnOrAnEmptyListIsNamed() {
    assertThat(read("Name,Seniority\nAna,1\n").problems())
        .singleElement()
        .asString()
        .contains("Staff number");
    assertThat(StaffSheet.read(StaffExport.xlsx(List.of(), Locale.ENGLISH)).problems())
        .extracting(Message::key)
        .containsExactly("staff.sheet.nobody");
  }

  @Property(seed = "5", tries = 400)
  void aDamagedFileGivesDriversOrANamedError(
      @ForAll @Size(min = 1, max = 8) List<@IntRange(max = 200) Integer> places,
      @ForAll @Size(8) byte[] noise,
      @ForAll boolean dated,
      @ForAll @IntRange(max = 40) int cut) {
    byte[] file = (dated ? CLEAN.replaceAll(",(\\d),", ",0$1/12/2001,") : CLEAN).getBytes(UTF_8);
    for (int index = 0; index < places.size(); index++) {
      file[places.get(index) % file.length] = noise[index];
    }
    try {
      StaffSheet sheet = StaffSheet.read(Arrays.copyOf(file, file.length - cut));
      assertThat(sheet.rows().size() + sheet.problems().size()).isPositive();
      assertThat(sheet.rows())
          .allSatisfy(row -> assertThat(StaffText.problem(row.name())).isEmpty())
          .extracting(StaffRow::staffNumber)
          .doesNotHaveDuplicates();
      assertThat(sheet.problems())
          .allSatisfy(problem -> assertThat(problem.toString()).isNotBlank());
    } catch (InvalidInputException refused) {
      assertThat(refused.problems()).isNotEmpty();
    }
  }

  private static StaffSheet read(String text) {
    return StaffSheet.read(text.getBytes(UTF_8));
  }
}
