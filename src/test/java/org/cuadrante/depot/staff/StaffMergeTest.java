package org.cuadrante.depot.staff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.cuadrante.depot.staff.ImportStep.Kind.ADDED;
import static org.cuadrante.depot.staff.ImportStep.Kind.CHANGED;
import static org.cuadrante.depot.staff.ImportStep.Kind.LEAVES;
import static org.cuadrante.depot.staff.ImportStep.Kind.RETURNS;
import static org.cuadrante.depot.staff.ImportStep.Kind.SAME;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.formats.staff.StaffListReading;
import org.cuadrante.formats.staff.StaffSheet;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.model.Preference;
import org.cuadrante.model.text.Message;
import org.junit.jupiter.api.Test;

class StaffMergeTest {

  private static final List<StaffMember> STAFF =
      List.of(
          new StaffMember(1, "0042", "Ana", 1, "Norte", Preference.EARLY, true, 0),
          new StaffMember(2, "B7", "Ben", 2, null, Preference.NONE, true, 0),
          new StaffMember(3, "9", "Cai", 3, null, Preference.NONE, false, 1));

  @Test
  void driversAreMatchedByNumberWhateverExcelDidToIt() {
    assertThat(preview("Number,Name\n42,Ana\nb7,Benito\n9,Cai\n10,Dana\n", false).steps())
        .extracting(ImportStep::kind, step -> step.after().staffNumber())
        .containsExactly(
            tuple(RETURNS, "9"), tuple(CHANGED, "B7"), tuple(ADDED, "10"), tuple(SAME, "0042"));
  }

  @Test
  void anExactNumberIsMatchedBeforeOneThatLostItsZeros() {
    assertThat(preview("Number,Name\n42,Eva\n0042,Ana\n", false).steps())
        .extracting(ImportStep::kind, step -> step.after().name())
        .containsExactly(tuple(ADDED, "Eva"), tuple(SAME, "Ana"));
  }

  @Test
  void anEmptyCellClearsWhatAMissingColumnKeeps() {
    assertThat(preview("Number,Name,Home place\n0042,Ana,\n", false).steps().get(0).after())
        .isEqualTo(new DriverDetails("0042", "Ana", 1, null, Preference.EARLY));
  }

  @Test
  void aDriversOwnPhoneIsImportedAndAFaultyOneStopsNothing() {
    StaffPreview preview =
        preview(
            "Number;Name;Emergency phone;Mobile no\n0042;Ana;555 0199;555 0101 / 555 0102\nB7;Ben;555 0198;ask at desk\n",
            false);
    assertThat(preview.steps())
        .extracting(ImportStep::kind, ImportStep::phone)
        .containsExactly(tuple(CHANGED, "555 0101"), tuple(SAME, null));
    assertThat(preview.warnings().toString()).contains("Row 3", "is not a phone number");
  }

  @Test
  void thoseNotInTheFileLeaveOnlyIfTheManagerSaysSo() {
    assertThat(preview("Number,Name\n0042,Ana\n", false).count(LEAVES)).isZero();
    assertThat(preview("Number,Name\n0042,Ana\n", true).steps())
        .extracting(ImportStep::kind, step -> step.after().name())
        .containsExactly(tuple(LEAVES, "Ben"), tuple(SAME, "Ana"));
  }

  @Test
  void aFileOfNewcomersWithTheirDatesPutsNobodyAheadOfThePresentStaff() {
    StaffPreview preview =
        preview("Number,Name,Joined\n11,Eva,2026-06-01\n10,Dana,2026-01-01\n", false);
    assertThat(preview.steps())
        .extracting(step -> step.after().name(), step -> step.after().seniority())
        .containsExactly(tuple("Dana", 3), tuple("Eva", 4));
    assertThat(preview.warnings()).extracting(Message::key).containsExactly("staff.import.partial");
  }

  @Test
  void aFileOfEverybodyWithTheirDatesSetsTheOrder() {
    assertThat(
            preview("Number,Name,Joined\n0042,Ana,2020-06-01\nB7,Ben,2001-01-01\n", false).steps())
        .extracting(step -> step.after().name(), step -> step.after().seniority())
        .containsExactly(tuple("Ben", 1), tuple("Ana", 2));
  }

  @Test
  void aHomePlaceTakesTheDepotsSpellingAndAnUnknownOneIsPointedOut() {
    StaffPreview preview = preview("Number,Name,Home place\n10,Dana,NORTE\n11,Eva,Este\n", false);
    assertThat(preview.steps())
        .extracting(step -> step.after().homePlace())
        .containsExactly("Norte", "Este");
    assertThat(preview.warnings())
        .singleElement()
        .asString()
        .contains("Este")
        .doesNotContain("Norte");
  }

  private static StaffPreview preview(String file, boolean othersLeave) {
    StaffSheet sheet =
        StaffListReading.of(
                SheetFile.pasted(file).sheets().get(0),
                null,
                Answers.NONE,
                LocalDate.of(2027, 1, 1))
            .understood();
    return new StaffMerge(
            STAFF,
            List.of("Norte", "Sur"),
            new ConditionsOnFile(List.of(), Map.of(), List.of()),
            sheet)
        .preview(othersLeave);
  }
}
