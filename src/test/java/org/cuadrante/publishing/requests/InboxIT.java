package org.cuadrante.publishing.requests;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuadrante.testing.Caller.ADMIN;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Future;
import org.cuadrante.access.Accounts;
import org.cuadrante.access.Role;
import org.cuadrante.access.Secret;
import org.cuadrante.depot.duties.DutyNeeds;
import org.cuadrante.depot.staff.Contracts;
import org.cuadrante.depot.staff.StaffConditions;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.Contract;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.Share;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.ForbiddenException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.publishing.NextMonth;
import org.cuadrante.publishing.SolvedDepotTest;
import org.cuadrante.publishing.amend.Amendments;
import org.cuadrante.publishing.cover.AbsenceKind;
import org.cuadrante.publishing.cover.AbsenceRequest;
import org.cuadrante.publishing.driver.Contacts;
import org.cuadrante.publishing.driver.MyRequests;
import org.cuadrante.testing.Caller;
import org.junit.jupiter.api.Test;

/** Requests against the database: what two at once, a limit or a changed roster make of them. */
class InboxIT extends SolvedDepotTest {

  private static final RequestPolicy ON = new RequestPolicy(true, 2, 30);

  @Inject private Inbox inbox;
  @Inject private MyRequests mine;
  @Inject private Contacts contacts;
  @Inject private Amendments amendments;
  @Inject private Accounts accounts;
  @Inject private Contracts contracts;
  @Inject private StaffConditions conditions;
  @Inject private DutyNeeds needs;
  @Resource private ManagedExecutorService threads;

  private final Map<Long, Secret> links = new HashMap<>();

  @Test
  void ofTwoRequestsForTheSameCoverGrantedAtOnceOnlyOneSucceeds() throws Exception {
    open();
    DatedDuty duty =
        roster().line(1).duties().stream()
            .filter(own -> roster().line(2).on(own.date()).isPresent())
            .findFirst()
            .orElseThrow();
    mine.offerExtraWork(linkOf(spare()), List.of(duty.date()));
    mine.askForDaysOff(linkOf(holderOf(1)), DateRange.of(duty.date()), "");
    mine.askForDaysOff(linkOf(holderOf(2)), DateRange.of(duty.date()), "");
    List<InboxItem> both = waiting();
    assertThat(ADMIN.get(() -> amendments.candidates(depot, duty.assignment())).get(0).volunteer())
        .isTrue();
    assertThat(both)
        .hasSize(2)
        .allSatisfy(
            item -> {
              assertThat(item.othersAsking()).isOne();
              assertThat(item.proposal().amendedDays())
                  .anyMatch(day -> day.driver().id() == spare().id());
            });

    CyclicBarrier together = new CyclicBarrier(2);
    List<Future<Boolean>> grants =
        threads.invokeAll(
            both.stream()
                .<Callable<Boolean>>map(
                    item ->
                        () -> {
                          together.await();
                          try {
                            grant(item);
                            return true;
                          } catch (ConflictException lost) {
                            return false;
                          }
                        })
                .toList());

    assertThat(List.of(grants.get(0).get(), grants.get(1).get()))
        .containsExactlyInAnyOrder(true, false);
    assertThat(ADMIN.get(() -> amendments.list(depot, 0, 10))).hasSize(1);
    assertThat(dutiesShownTo(spare().id())).hasSize(1);
    assertThat(waiting()).singleElement().extracting(InboxItem::othersAway).isEqualTo(1L);
  }

  @Test
  void aDriverHasOnlySoManyOpenAndOnlyAManagerOfTheDepotAnswers() {
    open();
    Secret link = linkOf(holderOf(1));
    List<DateRange> days =
        roster().line(1).duties().stream().map(duty -> DateRange.of(duty.date())).toList();
    mine.askForDaysOff(link, days.get(0), "");
    assertThatThrownBy(() -> mine.askForDaysOff(link, days.get(0), ""))
        .hasMessageContaining("already have");
    mine.askForDaysOff(link, days.get(1), "");
    assertThatThrownBy(() -> mine.askForDaysOff(link, days.get(2), ""))
        .hasMessageContaining("only 2 requests");

    InboxItem first = waiting().get(0);
    long id = first.request().id();
    for (Caller other :
        List.of(Caller.create(accounts, Role.AUDITOR), Caller.create(accounts, Role.MANAGER))) {
      assertThatThrownBy(() -> other.run(() -> inbox.grant(depot, id, first.proposal())))
          .isInstanceOf(ForbiddenException.class);
      assertThatThrownBy(() -> other.run(() -> inbox.refuse(depot, id, "No")))
          .isInstanceOf(ForbiddenException.class);
      assertThatThrownBy(() -> other.run(() -> inbox.setPolicy(depot, ON, RequestPolicy.OFF)))
          .isInstanceOf(ForbiddenException.class);
    }
    long elsewhere = ADMIN.get(() -> depots.createFrom(NextMonth.scenario()));
    assertThatThrownBy(() -> ADMIN.run(() -> inbox.refuse(elsewhere, id, "No")))
        .isInstanceOf(NotFoundException.class);
    assertThatThrownBy(() -> ADMIN.run(() -> inbox.refuse(depot, id, " ")))
        .isInstanceOf(InvalidInputException.class);
    ADMIN.run(() -> inbox.refuse(depot, id, "Too few drivers"));
    mine.askForDaysOff(link, days.get(2), "");

    InboxItem second = waiting().get(0);
    mine.withdraw(link, second.request().id());
    assertThatThrownBy(() -> grant(second)).hasMessageContaining("Withdrawn");
    assertThat(mine.page(link).orElseThrow().made())
        .extracting(request -> request.status() + request.refusal())
        .containsExactly("WAITING", "WITHDRAWN", "REFUSEDToo few drivers");

    ADMIN.run(() -> inbox.setPolicy(depot, ON, RequestPolicy.OFF));
    assertThat(mine.page(link)).isEmpty();
    assertThatThrownBy(() -> mine.askForDaysOff(link, days.get(3), ""))
        .hasMessageContaining("does not take requests");
  }

  @Test
  void neitherDriverLearnsOfTheOthersAbsenceOrNote() {
    open();
    Secret asker = linkOf(holderOf(1));
    Secret colleague = linkOf(spare());
    List<LocalDate> dates = List.of(roster().line(1).duties().get(0).date());
    String swap = swapWithTheSpare(asker, dates).orElseThrow().fingerprint();
    mine.offerSwap(asker, dates, swap, "The dentist");
    RequestSummary offer = mine.page(colleague).orElseThrow().received().get(0);
    assertThat(offer.toString()).doesNotContain("dentist");
    assertThat(waiting()).isEmpty();

    AbsenceRequest sick =
        new AbsenceRequest(spare().id(), DateRange.of(dates.get(0)), AbsenceKind.SICKNESS);
    ADMIN.run(() -> amendments.accept(depot, amendments.propose(depot, sick, false), "Influenza"));

    String noCause = "This swap can no longer be made, because the roster has changed.";
    assertThatThrownBy(() -> mine.answer(colleague, offer.id(), true)).hasMessage(noCause);
    mine.withdraw(asker, offer.id());
    assertThatThrownBy(() -> mine.offerSwap(asker, dates, swap, "")).hasMessage(noCause);
  }

  @Test
  void contractsAndQualificationsDecideWhoIsOfferedASwapAndWhoCovers() {
    openWhereEveryDutyNeedsATram();
    Secret asker = linkOf(holderOf(1));
    LocalDate date = roster().line(1).duties().get(0).date();
    List<LocalDate> dates = List.of(date);
    Contract otherDays =
        new Contract(
            "Other days",
            0,
            Share.FULL,
            List.of(date.getDayOfWeek().plus(1)),
            null,
            null,
            List.of());
    ADMIN.run(() -> contracts.save(depot, null, Contracts.NEW, otherDays));
    mine.offerExtraWork(linkOf(spare()), dates);

    setConditions(spare(), "", date.minusDays(1));
    assertThat(swapWithTheSpare(asker, dates)).isEmpty();
    setConditions(spare(), "Other days", date);
    assertThat(swapWithTheSpare(asker, dates)).isEmpty();
    setConditions(spare(), "", date);
    mine.offerSwap(asker, dates, swapWithTheSpare(asker, dates).orElseThrow().fingerprint(), "");
    long offer = mine.page(linkOf(spare())).orElseThrow().received().get(0).id();
    mine.answer(linkOf(spare()), offer, true);
    InboxItem seen = waiting().get(0);

    setConditions(spare(), "", date.minusDays(1));
    assertThatThrownBy(() -> grant(seen)).hasMessageContaining("“Tram”");
    mine.withdraw(asker, offer);
    mine.askForDaysOff(asker, DateRange.of(date), "");
    assertThat(requireNonNull(waiting().get(0).proposal()).amendedDays())
        .isNotEmpty()
        .noneMatch(day -> day.driver().id() == spare().id());
  }

  private Optional<SwapOption> swapWithTheSpare(Secret asker, List<LocalDate> dates) {
    return mine.swapOptions(asker, dates).stream()
        .filter(option -> option.colleagueId() == spare().id())
        .findFirst();
  }

  private void setConditions(StaffMember driver, String contract, LocalDate tramUntil) {
    List<Qualification> held = List.of(new Qualification("Tram", tramUntil));
    ADMIN.run(
        () ->
            conditions.set(
                depot, driver.id(), conditions.find(depot, driver.id()).version(), contract, held));
  }

  private void openWhereEveryDutyNeedsATram() {
    solveAndStaff();
    Map<String, List<String>> all = new HashMap<>();
    roster()
        .scenario()
        .periodTypes()
        .forEach(type -> all.put(type.id(), type.duties().stream().map(Duty::id).toList()));
    ADMIN.run(() -> needs.set(depot, new DutyNeeds.Need("Tram", all), null));
    LocalDate later = day(400);
    ADMIN.get(() -> staff.of(depot)).forEach(driver -> setConditions(driver, "", later));
    solveAgain();
    ADMIN.run(() -> holders.allocate(run));
    publishAndTakeRequests();
  }

  private void open() {
    solveAndStaff();
    publishAndTakeRequests();
  }

  private void publishAndTakeRequests() {
    publishFrom(0);
    ADMIN
        .get(() -> contacts.issueAll(depot))
        .forEach(link -> links.put(link.driver().id(), link.secret()));
    ADMIN.run(() -> inbox.setPolicy(depot, RequestPolicy.OFF, ON));
  }

  private Secret linkOf(StaffMember driver) {
    return requireNonNull(links.get(driver.id()));
  }

  private List<InboxItem> waiting() {
    return ADMIN.get(() -> inbox.waiting(depot, 0, 10, false));
  }

  private void grant(InboxItem item) {
    ADMIN.run(() -> inbox.grant(depot, item.request().id(), item.proposal()));
  }
}
