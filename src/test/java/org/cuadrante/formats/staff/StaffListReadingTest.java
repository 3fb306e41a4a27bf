package org.cuadrante.formats.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.formats.table.Doubt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StaffListReadingTest {
  private static final LocalDate TODAY = LocalDate.of(2027, 1, 4);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      row-counter    | 4107 Driver Alpha null, 3920 Driver Beta null                         | ''
      second-surname | 10 Uno Primero Segundo null                                           | ''
      leavers        | 301 Driver One null, 303 Driver Three null                            | Driver Two is left out
      shift-words    | 1 Conductor Uno EARLY, 2 Conductora Dos NONE, 3 Conductor Tres NONE   | Partido, Rotativo
      """)
  void aListThatIsEasilyMisreadGivesItsServingDrivers(String file, String drivers, String note)
      throws IOException {
    StaffSheet sheet =
        StaffSheet.read(
            Files.readAllBytes(Path.of("src/test/resources/sheets/staff", file + ".csv")));

    assertThat(sheet.problems()).isEmpty();
    assertThat(
            sheet.rows().stream()
                .map(row -> row.staffNumber() + " " + row.name() + " " + row.preference())
                .collect(joining(", ")))
        .isEqualTo(drivers);
    assertThat(sheet.notes().toString()).contains(note);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lfd. Nr.;Personalnummer;Name;Vorname;Eintritt;Austritt/1;41;Gil;Ana;01.02.2001;/2;42;Roy;Ben;01.02.1999;30.06.2026",
        "Matricule;Nom;Prénom;Date d'entrée;Statut/41;Gil;Ana;2001-02-01;Actif/42;Roy;Ben;1999-02-01;Retraité",
        "Matricola;Cognome;Nome;Data cessazione/41;Gil;Ana;2027-06-30/42;Roy;Ben;2026-06-30",
        "Núm.;Codi empleat;Nom;Cognoms;Situació/1;41;Ana;Gil;Baixa mèdica/2;42;Ben;Roy;Baixa",
        "Nº;Matrícula;Nome completo;Ativo/1;41;Ana Gil;Sim/2;42;Ben Roy;Não",
        "Drivers/Badge;Full name;Last name/41;Ana Gil;Gil/Leavers/42;Ben Roy;Roy/Page 1 of 1",
        "Payroll;Name;/No;First;Last/41;Ana;Gil"
      })
  void listsInOtherLanguagesAndLayoutsAreReadAlike(String rows) {
    StaffListReading reading = read(rows.replace('/', '\n'), Answers.NONE);

    assertThat(reading.doubts()).isEmpty();
    assertThat(reading.understood().problems()).isEmpty();
    assertThat(reading.understood().rows())
        .extracting(row -> row.staffNumber() + " " + row.name())
        .containsExactly("41 Ana Gil");
  }

  @Test
  void aCounterBesideUnexplainedNumbersIsAskedAbout() {
    String text = "No.;Kenn;Name\n1;4107;Ana\n2;3920;Ben";

    assertThat(read(text, Answers.NONE).doubts().get(0).choices())
        .extracting(Doubt.Choice::answer)
        .containsExactly("No.", "Kenn");
    assertThat(StaffSheet.read(text.getBytes(UTF_8)).problems().toString()).contains("number=Kenn");
    assertThat(read(text, Answers.NONE.with("number", "Kenn")).understood().rows())
        .extracting(StaffRow::staffNumber)
        .containsExactly("4107", "3920");
  }

  @Test
  void everyHeadingThatAFieldListsIsReadWithNoQuestion() {
    List<String> missed = new ArrayList<>();
    for (StaffField field : StaffField.values()) {
      for (String name : String.join(", ", field.headings()).split(", ")) {
        List<String> header =
            new ArrayList<>(
                List.of(
                    "Staff no",
                    "Name",
                    "Surname",
                    "Second surname",
                    "Seniority",
                    "Depot",
                    "Preference",
                    "Phone",
                    "Email",
                    "Contract",
                    "FTE",
                    "Days",
                    "Earliest start",
                    "Latest end",
                    "Qualifications"));
        header.set(field.ordinal(), name);
        StaffListReading reading =
            read(
                String.join(";", header)
                    + "\n17;Ana;Gil;Paz;2;Norte;early;555 0101;a@x.example;Half;0.5;Sat;06:00;20:00;Tram\n19;Ben;Roy;Sol;1;Sur;late;555 0102;b@x.example",
                Answers.NONE);
        if (!reading.doubts().isEmpty()
            || !Objects.equals(reading.layout().columns().get(field), field.ordinal())) {
          missed.add(name);
        }
      }
    }
    assertThat(missed).isEmpty();
  }

  @Test
  void anEmailCellGivesItsFirstAddressAndAFaultyOneIsOnlyNoted() {
    StaffSheet sheet =
        read(
                "Staff no|Name|Manager email|E-mail\n1|Ana|boss@x.example|Ana <ana@x.example>\n2|Ben|boss@x.example|mailto:ben@x.example, b@y.example\n3|Cy|boss@x.example|cy at x"
                    .replace('|', '\t'),
                Answers.NONE)
            .understood();
    assertThat(sheet.rows())
        .extracting(StaffRow::email)
        .containsExactly("ana@x.example", "ben@x.example", null);
    assertThat(sheet.problems()).isEmpty();
    assertThat(sheet.notes().toString()).contains("cy at x");
  }

  private static StaffListReading read(String text, Answers answers) {
    return StaffListReading.of(SheetFile.pasted(text).sheets().get(0), null, answers, TODAY);
  }
}
