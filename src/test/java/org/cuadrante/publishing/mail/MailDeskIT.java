package org.cuadrante.publishing.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.cuadrante.testing.Caller.ADMIN;

import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.ExampleDepots;
import org.cuadrante.depot.staff.ContactDetails;
import org.cuadrante.depot.staff.DriverDetails;
import org.cuadrante.depot.staff.MailLanguage;
import org.cuadrante.depot.staff.Staff;
import org.cuadrante.model.Preference;
import org.cuadrante.testing.DeployedTest;
import org.cuadrante.testing.RefusingMailServer;
import org.junit.jupiter.api.Test;

class MailDeskIT extends DeployedTest {
  private static final String LINK = "https://rosters.depot.example/my/roster.xhtml?key=";

  @Inject private Depots depots;
  @Inject private Staff staff;
  @Inject private ContactDetails details;
  @Inject private MailDesk desk;
  @Inject private UserTransaction transaction;

  private long depot;

  @Test
  void aMessageIsStoredOnlyWithItsChangeAndARefusedOneCanBeSentAgain() throws Exception {
    depot = ADMIN.get(() -> depots.createFrom(ExampleDepots.week(4, 2, 2).build()));
    long ana =
        ADMIN.get(() -> staff.add(depot, new DriverDetails("7", "Ana", 1, null, Preference.NONE)));
    ADMIN.run(() -> details.setEmail(depot, ana, 0, "ana@drivers.example", MailLanguage.EN));

    transaction.begin();
    ADMIN.get(() -> desk.sendLinks(depot, Set.of(ana), LINK));
    transaction.rollback();
    assertThat(undelivered()).isEmpty();

    int port = MailSettings.from(System.getenv()).orElseThrow().port();
    Undelivered refused;
    try (RefusingMailServer server = new RefusingMailServer(port, "RCPT", 550)) {
      assertThat(server.port()).isEqualTo(port);
      ADMIN.get(() -> desk.sendLinks(depot, Set.of(ana), LINK));
      refused = awaitSetback(Setback.ADDRESS_REFUSED);
    }
    assertThat(refused.givenUp()).isTrue();

    ADMIN.run(() -> desk.sendAgain(depot, refused.id()));
    assertThat(awaitSetback(Setback.UNREACHABLE).givenUp()).isFalse();
    ADMIN.run(() -> desk.discard(depot, refused.id()));
    assertThat(undelivered()).isEmpty();
  }

  private Undelivered awaitSetback(Setback setback) {
    return await()
        .pollInSameThread()
        .atMost(Duration.ofMinutes(2))
        .until(() -> undelivered().get(0), letter -> letter.setback() == setback);
  }

  private List<Undelivered> undelivered() {
    return ADMIN.get(() -> desk.undelivered(depot));
  }
}
