package org.cuadrante.depot.staff;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.cuadrante.depot.Versioned;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.formats.staff.StaffListReading;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.model.Contract;
import org.cuadrante.model.Preference;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.Share;
import org.junit.jupiter.api.Test;

class ConditionsMergeTest {
  private static final List<DayOfWeek> WEEKEND = List.of(DayOfWeek.SUNDAY, DayOfWeek.SATURDAY);
  private static final Contract WEEKENDS =
      new Contract("Weekends", 2, new Share(2, 5), WEEKEND, null, null, List.of());
  private static final DriverConditions ANAS =
      new DriverConditions(WEEKENDS, List.of(new Qualification("Tram", null)));

  @Test
  void aMissingColumnKeepsWhatAnEmptyCellClears() {
    assertThat(anas("Number,Name\n1,Ana")).isEqualTo(ANAS);
    assertThat(anas("Number,Name,FTE\n1,Ana,0.4")).isEqualTo(ANAS);
    assertThat(anas("Number,Name,Contract\n1,Ana,"))
        .isEqualTo(new DriverConditions(null, ANAS.qualifications()));
    assertThat(anas("Number,Name,Qualifications\n1,Ana,"))
        .isEqualTo(new DriverConditions(WEEKENDS, List.of()));
  }

  @Test
  void aNamedContractChangesOnlyInTheColumnsThatTheFileHas() {
    StaffPreview preview = preview("Number,Name,Contract,FTE\n1,Ana,WEEKENDS,\n2,Ben,weekends,20%");
    Contract changed = new Contract("Weekends", 2, new Share(1, 5), WEEKEND, null, null, List.of());
    assertThat(preview.contracts()).containsExactly(changed);
    assertThat(preview.steps())
        .extracting(step -> step.conditions().contract())
        .containsOnly(changed);
  }

  @Test
  void limitsWithNoNameFindTheirContractOrMakeOne() {
    StaffPreview preview =
        preview("Number,Name,FTE,Days\n2,Ben,40%,Sat-Sun\n3,Cai,0.5,\n4,Dan,1/2,\n5,Eva,1,Mon-Sun");
    assertThat(preview.steps())
        .extracting(step -> step.conditions().contractName())
        .containsExactly("Weekends", "50%", "50%", "");
    assertThat(preview.contracts()).containsExactly(new Contract("50%", 0, new Share(1, 2)));
  }

  @Test
  void aKindOfEmploymentThatLimitsNothingMakesNoContract() {
    assertThat(anas("Number,Name,Contract,FTE\n1,Ana,Permanent,1").contract()).isNull();
    StaffPreview bare = preview("Number,Name,Contract\n1,Ana,Permanent\n2,Ben,Terminated");
    assertThat(bare.steps()).singleElement().extracting(ImportStep::conditions).isEqualTo(ANAS);
    assertThat(bare.warnings().toString()).contains("Row 2", "“Permanent”", "Ben is left out");
  }

  @Test
  void contractsThatMakeNoSenseAreRefusedAtTheirRow() {
    assertThat(preview("Number,Name,Contract,FTE\n2,Ben,Part,0.5\n3,Cai,Part,0.75").problems())
        .singleElement()
        .asString()
        .contains("Row 3", "row 2", "“Part”");
    assertThat(preview("Number,Name,Earliest start,Latest end\n2,Ben,17:00,01:00").problems())
        .singleElement()
        .asString()
        .contains("Row 2", "is not after");
  }

  @Test
  void aQualificationTakesTheDutiesSpelling() {
    assertThat(anas("Number,Name,Qualifications\n1,Ana,tranvia 2027-06-30").qualifications())
        .containsExactly(new Qualification("Tranvía", LocalDate.of(2027, 6, 30)));
  }

  private static DriverConditions anas(String file) {
    return preview(file).steps().get(0).conditions();
  }

  private static StaffPreview preview(String file) {
    return new StaffMerge(
            List.of(new StaffMember(1, "1", "Ana", 1, null, Preference.NONE, true, 0)),
            List.of(),
            new ConditionsOnFile(
                List.of(new Versioned<>(WEEKENDS, 0)), Map.of(1L, ANAS), List.of("Tranvía")),
            StaffListReading.of(
                    SheetFile.pasted(file).sheets().get(0),
                    null,
                    Answers.NONE,
                    LocalDate.of(2027, 1, 1))
                .understood())
        .preview(false);
  }
}
