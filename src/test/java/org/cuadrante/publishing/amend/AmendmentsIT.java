package org.cuadrante.publishing.amend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuadrante.testing.Caller.ADMIN;

import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.check.RestCheck;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.RefusedException;
import org.cuadrante.publishing.SolvedDepotTest;
import org.cuadrante.publishing.cover.AbsenceKind;
import org.cuadrante.publishing.cover.AbsenceRequest;
import org.cuadrante.publishing.cover.AmendmentKind;
import org.cuadrante.publishing.cover.AssignmentRequest;
import org.cuadrante.publishing.cover.Proposal;
import org.cuadrante.publishing.cover.SwapRequest;
import org.cuadrante.publishing.history.History;
import org.cuadrante.publishing.inforce.DaySheet;
import org.cuadrante.publishing.roster.DayChange;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.publishing.store.AmendmentSummary;
import org.cuadrante.publishing.store.Schedules;
import org.cuadrante.storage.Migrations;
import org.junit.jupiter.api.Test;

/** Amendments against the database, and what drivers and auditors see of them. */
class AmendmentsIT extends SolvedDepotTest {

  @Inject private Amendments amendments;
  @Inject private DaySheets sheets;
  @Inject private Schedules schedules;
  @Inject private UndatedLeavers leavers;
  @Inject private History history;

  @Resource(lookup = Migrations.DATA_SOURCE)
  private DataSource database;

  @Test
  void anAbsenceIsCoveredOnceTellsNobodyItsReasonAndCanBeCancelled() {
    solveAndStaff();
    publishFrom(0);
    long sick = holderOf(1).id();
    List<DatedDuty> line = roster().line(1).duties();
    DatedDuty duty = line.get(0);
    Proposal proposal = absence(sick, DateRange.of(duty.date()));
    ADMIN.get(() -> amendments.accept(depot, proposal, "Influenza"));

    long cover = driverOf(duty);
    assertThat(dutiesShownTo(sick)).isEqualTo(line.subList(1, line.size()));
    assertThat(dutiesShownTo(cover)).contains(duty);
    assertThat(noticesTo(cover).get(0).changes())
        .containsExactly(new DayChange(duty.date(), null, duty));
    assertThat(noticesTo(cover).toString()).doesNotContain("Influenza", "SICKNESS");
    assertThatThrownBy(() -> ADMIN.get(() -> amendments.accept(depot, proposal, "Influenza")))
        .isInstanceOf(RefusedException.class);
    assertThat(ADMIN.get(() -> amendments.list(depot, 0, 10)))
        .singleElement()
        .extracting(one -> one.signature().author(), one -> one.signature().reason())
        .containsExactly("admin", "Influenza");

    long absence = ADMIN.get(() -> amendments.absences(depot, day(0))).get(0).id();
    ADMIN.get(
        () ->
            amendments.accept(
                depot, amendments.proposeReturn(depot, absence, duty.date()), "Wrong driver"));
    assertThat(dutiesShownTo(sick)).isEqualTo(line);
    assertThat(dutiesShownTo(cover)).doesNotContain(duty);
    assertThat(ADMIN.get(() -> amendments.absences(depot, day(0)))).isEmpty();
  }

  @Test
  void anAbsenceAndASwapBothStandUnderALaterVersion() {
    solveAndStaff();
    publishFrom(0);
    long sick = holderOf(1).id();
    long swapper = holderOf(2).id();
    DateRange away = new DateRange(day(2), day(8));
    DatedDuty swapped = roster().line(2).duties().get(roster().line(2).duties().size() - 1);
    ADMIN.get(() -> amendments.accept(depot, absence(sick, away), "Leave"));
    Proposal swap =
        ADMIN.get(
            () ->
                amendments.propose(
                    depot, new SwapRequest(swapper, spare().id(), List.of(swapped.date())), false));
    ADMIN.get(() -> amendments.accept(depot, swap, "A wedding"));
    assertThatThrownBy(() -> ADMIN.get(() -> amendments.accept(depot, swap, "A wedding")))
        .isInstanceOf(ConflictException.class);
    assertThat(driverOf(swapped)).isEqualTo(spare().id());

    publishFrom(4);

    assertThat(dutiesShownTo(sick)).isNotEmpty().noneMatch(duty -> away.contains(duty.date()));
    assertThat(driverOf(swapped)).isEqualTo(spare().id());
    assertThat(ADMIN.get(() -> amendments.list(depot, 0, 2)))
        .extracting(AmendmentSummary::kind)
        .containsExactly(AmendmentKind.CHANGEOVER, AmendmentKind.KEPT);
    assertThat(ADMIN.get(() -> staff.of(depot)))
        .allSatisfy(
            driver ->
                assertThat(RestCheck.faults(roster().scenario(), dutiesShownTo(driver.id())))
                    .isEmpty());
  }

  @Test
  void aDriverWhomTheFirstReleaseMarkedAsLeftLosesTheirDutiesOnce() throws SQLException {
    solveAndStaff();
    long version = publishFrom(0);
    long leaver = holderOf(1).id();
    DatedDuty duty = roster().line(1).duties().get(0);
    try (Connection connection = database.getConnection();
        Statement sql = connection.createStatement()) {
      sql.executeUpdate("update driver set active = false where id = " + leaver);
    }

    assertThat(leavers.depots()).contains(depot);
    leavers.openTheirDuties(depot);
    leavers.openTheirDuties(depot);

    assertThat(dutiesShownTo(leaver)).isEmpty();
    assertThat(ADMIN.get(() -> sheets.on(depot, duty.date())).orElseThrow().withoutDriver())
        .extracting(DaySheet.Row::duty)
        .containsExactly(duty);
    assertThat(ADMIN.get(() -> amendments.list(depot, 0, 10))).hasSize(1);
    assertThat(ADMIN.get(() -> history.checkLaterChanges(version))).isEmpty();
  }

  @Test
  void thePastIsAnsweredAsItWasKnownThen() {
    solveAndStaff();
    long version = publishFrom(0);
    Instant published = ADMIN.get(() -> publications.find(version)).publishedAt();
    LocalDate publishedOn = LocalDate.ofInstant(published, roster().scenario().timeZone());
    DatedDuty duty = roster().line(1).duties().get(0);
    ADMIN.get(
        () ->
            amendments.accept(
                depot,
                amendments.propose(
                    depot, new AssignmentRequest(duty.assignment(), spare().id()), false),
                "Training"));

    assertThat(ADMIN.get(() -> sheets.asKnownOn(depot, duty.date(), publishedOn.minusDays(1))))
        .isEmpty();
    assertThat(
            schedules
                .asKnownAt(depot, published)
                .versionOn(duty.date())
                .orElseThrow()
                .driversOn(duty.date()))
        .containsEntry(duty, NamedDriver.of(holderOf(1)));
    assertThat(
            ADMIN
                .get(() -> sheets.asKnownOn(depot, duty.date(), publishedOn.plusDays(1)))
                .orElseThrow()
                .rows())
        .filteredOn(DaySheet.Row::amended)
        .extracting(DaySheet.Row::driver)
        .containsExactly(NamedDriver.of(spare()));
  }

  @Test
  void aDriverWhoIsMarkedAsLeftLeavesTheirDutiesOpenAndKeepsNone() {
    solveAndStaff();
    publishFrom(0);
    StaffMember leaver = holderOf(1);
    DatedDuty duty = roster().line(1).duties().get(0);

    ADMIN.run(() -> staff.setActive(depot, leaver.id(), leaver.version(), false));

    assertThat(ADMIN.get(() -> sheets.on(depot, duty.date())).orElseThrow().withoutDriver())
        .extracting(DaySheet.Row::duty)
        .containsExactly(duty);
    assertThat(dutiesShownTo(leaver.id())).isEmpty();
    assertThat(ADMIN.get(() -> amendments.list(depot, 0, 10)))
        .extracting(AmendmentSummary::kind)
        .containsExactly(AmendmentKind.EMPLOYMENT);
  }

  private Proposal absence(long driverId, DateRange dates) {
    return ADMIN.get(
        () ->
            amendments.propose(
                depot, new AbsenceRequest(driverId, dates, AbsenceKind.SICKNESS), false));
  }

  private long driverOf(DatedDuty duty) {
    return ADMIN.get(() -> sheets.on(depot, duty.date())).orElseThrow().rows().stream()
        .filter(row -> row.duty().equals(duty))
        .flatMap(row -> Stream.ofNullable(row.driver()))
        .findFirst()
        .orElseThrow()
        .id();
  }
}
