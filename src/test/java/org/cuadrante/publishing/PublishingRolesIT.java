package org.cuadrante.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuadrante.testing.Caller.ADMIN;

import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.cuadrante.access.Accounts;
import org.cuadrante.access.Role;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.text.ForbiddenException;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.publishing.amend.Amendments;
import org.cuadrante.publishing.amend.DaySheets;
import org.cuadrante.publishing.cover.AbsenceKind;
import org.cuadrante.publishing.cover.AbsenceRequest;
import org.cuadrante.publishing.cover.AssignmentRequest;
import org.cuadrante.publishing.cover.Proposal;
import org.cuadrante.publishing.history.DownloadKind;
import org.cuadrante.publishing.history.Downloads;
import org.cuadrante.publishing.history.History;
import org.cuadrante.publishing.inforce.DaySheet;
import org.cuadrante.publishing.lines.LineBoard;
import org.cuadrante.testing.Caller;
import org.junit.jupiter.api.Test;

/** Each role is refused what is not its own, whatever ids it sends. */
class PublishingRolesIT extends SolvedDepotTest {

  @Inject private Accounts accounts;
  @Inject private Amendments amendments;
  @Inject private DaySheets sheets;
  @Inject private History history;
  @Inject private Downloads downloads;

  @Test
  void onlyItsManagerChangesADepotsRosterAndOnlyAuditorsReadItBesides() {
    solveAndStaff();
    long version = publishFrom(0);
    long elsewhere = ADMIN.get(() -> depots.createFrom(NextMonth.scenario()));
    Caller outsider = Caller.create(accounts, Role.MANAGER, elsewhere);
    Caller auditor = Caller.create(accounts, Role.AUDITOR);
    Caller driver = new Caller("a driver", Role.DRIVER);

    for (Runnable read : reads(version)) {
      auditor.run(read);
      assertThatThrownBy(() -> outsider.run(read)).isInstanceOf(ForbiddenException.class);
      assertThatThrownBy(() -> driver.run(read)).isInstanceOf(EJBAccessException.class);
    }
    for (Runnable write : writes(version)) {
      assertThatThrownBy(() -> auditor.run(write)).isInstanceOf(ForbiddenException.class);
      assertThatThrownBy(() -> outsider.run(write)).isInstanceOf(ForbiddenException.class);
      assertThatThrownBy(() -> driver.run(write)).isInstanceOf(EJBAccessException.class);
    }
    Caller.create(accounts, Role.MANAGER, depot)
        .run(() -> publications.withdraw(version, null, "Too soon"));
    assertThat(ADMIN.get(() -> publications.find(version)).withdrawal()).isNotNull();
  }

  @Test
  void anotherDepotsIdsAreRefusedUnderOnesOwnDepot() {
    solveAndStaff();
    long theirVersion = publishFrom(0);
    long theirDriver = holderOf(1).id();
    AbsenceRequest theirAbsence =
        new AbsenceRequest(theirDriver, DateRange.of(day(1)), AbsenceKind.LEAVE);
    ADMIN.get(
        () -> amendments.accept(depot, amendments.propose(depot, theirAbsence, false), "Leave"));
    long absenceId = ADMIN.get(() -> amendments.absences(depot, day(0))).get(0).id();
    solve();
    long ownVersion = publishFrom(0);
    LocalDate date = day(1);
    Caller manager = Caller.create(accounts, Role.MANAGER, depot);

    assertThatThrownBy(() -> manager.run(() -> holders.give(run, 1, null, theirDriver)))
        .hasMessageContaining("not on this depot");
    assertThatThrownBy(() -> manager.get(() -> amendments.propose(depot, theirAbsence, false)))
        .hasMessageContaining("not on this depot");
    assertThatThrownBy(() -> manager.get(() -> amendments.proposeReturn(depot, absenceId, date)))
        .isInstanceOf(NotFoundException.class);
    assertThatThrownBy(() -> manager.get(() -> history.compare(ownVersion, theirVersion, null)))
        .isInstanceOf(ForbiddenException.class);
  }

  private List<Runnable> reads(long version) {
    LocalDate date = day(0);
    DaySheet sheet = ADMIN.get(() -> sheets.on(depot, date)).orElseThrow();
    return List.of(
        () -> publications.list(depot),
        () -> publications.find(version),
        () -> publications.review(run, null),
        () -> holders.board(run),
        () -> history.open(version),
        () -> history.check(version),
        () -> history.compare(version, version, null),
        () -> downloads.download(version, DownloadKind.PLAN, Locale.ENGLISH),
        () -> sheets.on(depot, date),
        () -> sheets.asKnownOn(depot, date, date),
        () -> sheets.board(depot, date),
        () -> sheets.inForce(depot),
        () -> sheets.amendmentsBehind(depot, sheet, date),
        () -> amendments.list(depot, 0, 1),
        () -> amendments.absences(depot, date));
  }

  private List<Runnable> writes(long version) {
    DatedDuty duty = roster().line(1).duties().get(0);
    LineBoard board = ADMIN.get(() -> holders.board(run));
    Proposal proposal =
        ADMIN.get(
            () -> amendments.propose(depot, new AssignmentRequest(duty.assignment(), null), false));
    return List.of(
        () -> publications.publish(run),
        () -> publications.reviewWithdrawal(version, null),
        () -> publications.withdraw(version, null, "No"),
        () -> holders.allocate(run),
        () -> holders.keepPublishedWork(run),
        () -> holders.give(run, 1, null, null),
        () -> holders.clear(board),
        () -> amendments.propose(depot, proposal.request(), false),
        () -> amendments.proposeReturn(depot, 1, duty.date()),
        () -> amendments.candidates(depot, duty.assignment()),
        () -> amendments.accept(depot, proposal, "No"));
  }
}
