package org.cuadrante.publishing.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuadrante.testing.Caller.ADMIN;

import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import java.time.LocalDate;
import org.cuadrante.access.Secret;
import org.cuadrante.publishing.SolvedDepotTest;
import org.cuadrante.publishing.driver.Contacts;
import org.cuadrante.publishing.driver.IssuedLink;
import org.cuadrante.publishing.driver.MyPick;
import org.junit.jupiter.api.Test;

class PicksIT extends SolvedDepotTest {
  @Inject private Picks picks;
  @Inject private PickStore store;
  @Inject private MyPick mine;
  @Inject private Contacts contacts;
  @Inject private UserTransaction transaction;

  @Test
  void afterItsLastDayAPickTakesNoRankingsAndWaitsToBeClosed() throws Exception {
    solveAndStaff();
    ADMIN.run(() -> holders.clear(holders.board(run)));
    IssuedLink senior = ADMIN.get(() -> contacts.issueAll(depot)).get(0);
    Secret link = senior.secret();
    LocalDate today = LocalDate.now(roster().scenario().timeZone());
    ADMIN.run(() -> picks.open(run, today.plusDays(1)));
    long pick = mine.page(link).orElseThrow().id();
    mine.place(link, pick, 3, 1);

    transaction.begin();
    store.ofRun(run).orElseThrow().extendTo(today.minusDays(1));
    transaction.commit();

    assertThatThrownBy(() -> mine.place(link, pick, 2, 1))
        .hasMessageContaining("can no longer be changed");
    assertThat(ADMIN.get(() -> picks.underWay(depot)))
        .contains(new Picks.UnderWay(run, today.minusDays(1), PickState.DUE));
    ADMIN.run(() -> picks.close(run, pick));
    assertThat(holderOf(3).id()).isEqualTo(senior.driver().id());
    assertThat(ADMIN.get(() -> picks.underWay(depot))).isEmpty();
  }
}
