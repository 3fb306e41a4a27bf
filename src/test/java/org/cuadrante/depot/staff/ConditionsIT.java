package org.cuadrante.depot.staff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuadrante.testing.Caller.ADMIN;

import jakarta.inject.Inject;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.ExampleDepots;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.formats.staff.StaffListReading;
import org.cuadrante.formats.staff.StaffSheet;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.model.Contract;
import org.cuadrante.model.Preference;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.Share;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.testing.DeployedTest;
import org.junit.jupiter.api.Test;

class ConditionsIT extends DeployedTest {
  private static final Contract WEEKENDS =
      new Contract(
          "Weekends",
          2,
          new Share(2, 5),
          List.of(DayOfWeek.SUNDAY, DayOfWeek.SATURDAY),
          300,
          1500,
          List.of("Tram"));

  @Inject private Depots depots;
  @Inject private Staff staff;
  @Inject private Contracts contracts;
  @Inject private StaffConditions conditions;
  @Inject private StaffImports imports;

  private long depot;
  private long ana;

  private void aDepotWithOneDriver() {
    depot = ADMIN.get(() -> depots.createFrom(ExampleDepots.week(4, 2, 2).build()));
    ana =
        ADMIN.get(
            () -> staff.add(depot, new DriverDetails("007", "Ana", 1, null, Preference.NONE)));
    ADMIN.run(() -> contracts.save(depot, null, Contracts.NEW, WEEKENDS));
  }

  private void load(String rows) {
    StaffSheet sheet = sheet(rows);
    ADMIN.run(
        () ->
            imports.apply(depot, sheet, false, imports.preview(depot, sheet, false).listVersion()));
  }

  private static StaffSheet sheet(String rows) {
    SheetFile file = SheetFile.pasted("Staff number,Name,Contract,FTE,Qualifications\n" + rows);
    return StaffListReading.of(file.sheets().get(0), null, Answers.NONE, LocalDate.EPOCH)
        .understood();
  }

  @Test
  void aCopyOfADepotHasItsContractsAndItsDriversConditions() {
    aDepotWithOneDriver();
    load("7,Ana,weekends,,Coach 2030-01-31\n");
    long copy = ADMIN.get(() -> depots.copy(depot, "Copy"));

    assertThat(ADMIN.get(() -> depots.scenario(copy)).contracts()).containsExactly(WEEKENDS);
    assertThat(ADMIN.get(() -> conditions.of(copy)).values())
        .containsExactly(
            new DriverConditions(
                WEEKENDS, List.of(new Qualification("Coach", LocalDate.of(2030, 1, 31)))));
  }

  @Test
  void anImportWithOneBadRowStoresNothing() {
    aDepotWithOneDriver();

    assertThatThrownBy(() -> load("007,Ana,Half,1/2,\n8,Ben,Half,3/4,\n"))
        .hasMessageContainingAll("Row 3", "“Half”");
    assertThat(ADMIN.get(() -> contracts.of(depot))).hasSize(1);
    assertThat(ADMIN.get(() -> conditions.of(depot))).isEmpty();
  }

  @Test
  void anImportAddsDriversWithTheirContractsUnlessItsPreviewIsStale() {
    aDepotWithOneDriver();
    String rows = "007,Ana,Weekends,20%,\n8,Ben,,50%,Tram\n";
    long seen = ADMIN.get(() -> imports.preview(depot, sheet(rows), false)).listVersion();
    ADMIN.run(() -> conditions.set(depot, ana, Contracts.NEW, "Weekends", List.of()));

    assertThatThrownBy(() -> ADMIN.run(() -> imports.apply(depot, sheet(rows), false, seen)))
        .isInstanceOf(ConflictException.class);
    load(rows);
    assertThat(ADMIN.get(() -> conditions.of(depot)).values())
        .extracting(own -> own.contractName() + " " + own.share() + " " + own.qualifications())
        .containsExactlyInAnyOrder("Weekends 1/5 []", "50% 1/2 [Tram]");
  }

  @Test
  void aContractGoesOnlyOnceItsDriversHaveLeftAndNotFromAStalePage() {
    aDepotWithOneDriver();
    ADMIN.run(() -> conditions.set(depot, ana, Contracts.NEW, "Weekends", List.of()));

    assertThatThrownBy(
            () -> ADMIN.run(() -> conditions.set(depot, ana, Contracts.NEW, "", List.of())))
        .isInstanceOf(ConflictException.class);
    assertThatThrownBy(() -> ADMIN.run(() -> contracts.delete(depot, "Weekends", 0)))
        .hasMessageContaining("while Ana has it");
    ADMIN.run(() -> staff.setActive(depot, ana, 0, false));
    ADMIN.run(() -> contracts.delete(depot, "Weekends", 0));
    assertThat(ADMIN.get(() -> depots.scenario(depot)).contracts()).isEmpty();
  }
}
