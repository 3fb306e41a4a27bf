package org.cuadrante.publishing.driver;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuadrante.testing.Caller.ADMIN;

import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.cuadrante.access.Accounts;
import org.cuadrante.access.Role;
import org.cuadrante.access.Secret;
import org.cuadrante.depot.staff.DriverDetails;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.formats.roster.DriverCalendar;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.Line;
import org.cuadrante.model.Preference;
import org.cuadrante.model.text.ForbiddenException;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.publishing.NextMonth;
import org.cuadrante.publishing.SolvedDepotTest;
import org.cuadrante.publishing.amend.Amendments;
import org.cuadrante.publishing.cover.AbsenceKind;
import org.cuadrante.publishing.cover.AbsenceRequest;
import org.cuadrante.publishing.roster.Notice;
import org.cuadrante.publishing.roster.NoticeKind;
import org.cuadrante.testing.Caller;
import org.junit.jupiter.api.Test;

class MyRosterIT extends SolvedDepotTest {

  @Inject private Accounts accounts;
  @Inject private Amendments amendments;
  @Inject private Contacts contacts;
  @Inject private MyRoster mine;
  @PersistenceContext private EntityManager entities;

  @Test
  void aDriverSeesNoDraftAndThenOnlyTheirOwnLine() {
    solveAndStaff();
    Secret link = linkOf(holderOf(2));
    assertThat(page(link).next()).isNull();
    assertThat(page(link).notices()).isEmpty();
    assertThat(mine.calendar(link).orElseThrow().entries()).isEmpty();

    publishFrom(0);
    Line line = roster().line(2);
    DatedDuty first = line.duties().get(0);
    assertThat(page(link).next()).isEqualTo(new NextDuty(first.date(), first.duty(), false));
    assertThat(page(link).hours().planned()).isEqualTo(line.work());
    assertThat(mine.calendar(link).orElseThrow().entries())
        .extracting(DriverCalendar.Entry::duty)
        .isEqualTo(line.duties().stream().map(DatedDuty::duty).toList());
    assertThat(accountOf(holderOf(2)).get(() -> mine.page(null))).isEqualTo(page(link));
  }

  @Test
  void anAmendmentReachesPageAndCalendarAndWaitsToBeAcknowledged() {
    solveAndStaff();
    publishFrom(0);
    StaffMember driver = holderOf(1);
    Secret link = linkOf(driver);
    long seen = page(link).notices().get(0).id();
    DriverCalendar before = mine.calendar(link).orElseThrow();
    LocalDate date = before.entries().get(0).date();
    Map<Long, Secret> everybody =
        ADMIN.get(() -> contacts.issueMissing(depot)).stream()
            .collect(toMap(issued -> issued.driver().id(), IssuedLink::secret));

    ADMIN.get(
        () ->
            amendments.accept(
                depot,
                amendments.propose(
                    depot,
                    new AbsenceRequest(driver.id(), DateRange.of(date), AbsenceKind.SICKNESS),
                    false),
                "Broken wrist"));
    DriverCalendar after = mine.calendar(link).orElseThrow();
    assertThat(after.entries()).extracting(DriverCalendar.Entry::date).doesNotContain(date);
    assertThat(after.revision()).isGreaterThan(before.revision());
    assertThat(everybody.values())
        .isNotEmpty()
        .allSatisfy(
            other ->
                assertThat(page(other).toString())
                    .doesNotContain("wrist", "SICKNESS", "absent=true", driver.name()));

    mine.acknowledge(link, seen);
    assertThat(page(link).notices()).extracting(Notice::kind).containsExactly(NoticeKind.AMENDED);
    assertThat(contactOf(driver).waiting()).isTrue();

    mine.acknowledge(link, page(link).notices().get(0).id());
    mine.acknowledge(link, seen);
    assertThat(page(link).acknowledged()).isTrue();
    assertThat(contactOf(driver).waiting()).isFalse();
    assertThat(contactOf(holderOf(2)).waiting()).isTrue();
  }

  @Test
  void aLinkEndsWhenItIsReplacedOrRevokedOrItsDriverLeaves() {
    depot = ADMIN.get(() -> depots.createFrom(NextMonth.scenario()));
    StaffMember driver = hire();
    Secret replaced = linkOf(driver);
    Secret revoked = linkOf(driver);
    Secret calendar = accountOf(driver).get(mine::subscribe);
    assertDead(replaced);
    assertThat(page(revoked).name()).isEqualTo(driver.name());
    assertThat(mine.calendar(calendar)).isPresent();
    assertThat(mine.page(calendar, null)).isEmpty();
    assertThat(
            entities
                .createQuery("select l.secretHash from DriverLink l", String.class)
                .getResultList())
        .contains(revoked.hash())
        .doesNotContain(revoked.text());

    ADMIN.run(() -> contacts.revoke(depot, driver.id()));
    assertDead(revoked);
    assertDead(calendar);

    Secret ofALeaver = linkOf(driver);
    Caller account = accountOf(driver);
    ADMIN.run(() -> staff.setActive(depot, driver.id(), 0, false));
    assertThatThrownBy(() -> account.get(() -> mine.page(null)))
        .isInstanceOf(ForbiddenException.class);
    ADMIN.run(() -> staff.setActive(depot, driver.id(), 1, true));
    assertDead(ofALeaver);
  }

  @Test
  void nobodyAcknowledgesForAnotherDriver() {
    solveAndStaff();
    publishFrom(0);
    long anothers = page(linkOf(holderOf(2))).notices().get(0).id();
    Secret link = linkOf(holderOf(1));
    Caller account = accountOf(holderOf(1));
    assertThatThrownBy(() -> mine.acknowledge(link, anothers))
        .isInstanceOf(NotFoundException.class);
    assertThatThrownBy(() -> account.run(() -> mine.acknowledge(anothers)))
        .isInstanceOf(NotFoundException.class);
    assertThatThrownBy(() -> ADMIN.run(() -> mine.acknowledge(anothers)))
        .isInstanceOf(EJBAccessException.class);
    assertThat(contactOf(holderOf(2)).waiting()).isTrue();
  }

  @Test
  void onlyTheDepotsManagersIssueAndRevokeLinks() {
    depot = ADMIN.get(() -> depots.createFrom(NextMonth.scenario()));
    long other = ADMIN.get(() -> depots.createFrom(NextMonth.scenario()));
    StaffMember driver = hire();
    Caller stranger = Caller.create(accounts, Role.MANAGER, other);
    Caller auditor = Caller.create(accounts, Role.AUDITOR);
    Caller account = accountOf(driver);

    assertThatThrownBy(() -> stranger.get(() -> contacts.issue(depot, driver.id())))
        .isInstanceOf(ForbiddenException.class);
    assertThatThrownBy(() -> stranger.get(() -> contacts.issue(other, driver.id())))
        .isInstanceOf(NotFoundException.class);
    assertThatThrownBy(() -> stranger.run(() -> contacts.revoke(other, driver.id())))
        .isInstanceOf(NotFoundException.class);
    assertThatThrownBy(() -> auditor.get(() -> contacts.issueAll(depot)))
        .isInstanceOf(ForbiddenException.class);
    assertThatThrownBy(() -> account.get(() -> contacts.of(depot)))
        .isInstanceOf(EJBAccessException.class);
    assertThatThrownBy(() -> account.get(() -> staff.of(depot)))
        .isInstanceOf(EJBAccessException.class);
    assertThat(auditor.get(() -> contacts.of(depot))).isEmpty();
  }

  private void assertDead(Secret link) {
    assertThat(mine.page(link, null)).isEmpty();
    assertThat(mine.calendar(link)).isEmpty();
    assertThatThrownBy(() -> mine.acknowledge(link, 1)).isInstanceOf(NotFoundException.class);
  }

  private StaffMember hire() {
    return ADMIN.get(
        () ->
            staff.find(
                depot, staff.add(depot, new DriverDetails("1", "Ana", 1, null, Preference.NONE))));
  }

  private Secret linkOf(StaffMember driver) {
    return ADMIN.get(() -> contacts.issue(depot, driver.id())).secret();
  }

  private DriverPage page(Secret link) {
    return mine.page(link, null).orElseThrow();
  }

  private Contact contactOf(StaffMember driver) {
    return ADMIN.get(() -> contacts.of(depot)).get(driver.id());
  }

  private Caller accountOf(StaffMember driver) {
    Caller caller = new Caller("driver-" + UUID.randomUUID(), Role.DRIVER);
    ADMIN.get(
        () ->
            accounts.create(
                caller.username(), Caller.PASSWORD, Role.DRIVER, Set.of(depot), driver.id()));
    return caller;
  }
}
