package org.cuadrante.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.icegreen.greenmail.util.GreenMail;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.cuadrante.api.ApiClient;
import org.cuadrante.api.ApiClient.Reply;
import org.cuadrante.api.DepotScript;
import org.cuadrante.api.PageVisit;
import org.cuadrante.formats.json.PlanFile;
import org.cuadrante.formats.json.ScenarioFile;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.check.PlanCheck;
import org.cuadrante.testing.Caller;
import org.cuadrante.testing.Mailboxes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two real servers on one PostgreSQL. The order only saves a start: each test starts what it needs.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoServersTrial {

  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private static final int SMTP_PORT = Commands.freePort();

  @TempDir static Path folder;
  private static Postgres postgres;
  private static Installation one;
  private static Installation other;

  @BeforeAll
  static void install() throws IOException {
    postgres = new Postgres();
    Map<String, String> settings = new HashMap<>(postgres.newDatabase("shared"));
    settings.putAll(Installation.QUICK_START);
    settings.put("CUADRANTE_SMTP_URL", "smtp://127.0.0.1:" + SMTP_PORT);
    settings.put("CUADRANTE_MAIL_FROM", "rosters@depot.example");
    one = new Installation(Installation.BUILT, folder.resolve("one"), settings);
    other = new Installation(Installation.BUILT, folder.resolve("other"), settings);
  }

  /** They start at the same moment, so both race to create the tables and the first account. */
  @BeforeEach
  void startBoth() throws IOException {
    other.launch();
    one.start();
    other.start();
  }

  @AfterAll
  static void remove() {
    one.close();
    other.close();
    postgres.close();
  }

  @Test
  void theChainStaysWholeUnderWritersOnBothServers() {
    DepotScript first = blank(one, "First of two").withDuties(8, 0);
    DepotScript second = blank(other, "Second of two").withDuties(8, 0);
    ExecutorService writers = Executors.newFixedThreadPool(8);
    List<CompletableFuture<Reply>> writes =
        IntStream.range(0, 80)
            .mapToObj(
                number ->
                    CompletableFuture.supplyAsync(
                        () -> {
                          ApiClient server = (number % 2 == 0 ? one : other).admin();
                          DepotScript depot = number % 4 < 2 ? first : second;
                          return number % 3 == 0
                              ? server.post(
                                  depot.path("duties"), DepotScript.dutySheet(8, number + 1))
                              : server.post("api/tokens", Map.of("name", "writer " + number));
                        },
                        writers))
            .toList();
    writers.shutdown();

    // An import that another overtakes is a conflict. A deadlock would be a 500.
    assertThat(writes.stream().map(CompletableFuture::join).map(Reply::status))
        .isSubsetOf(200, 201, 409);
    assertThat(other.admin().read("api/audit/entries?action=account.tokenIssued&text=writer"))
        .hasSize(53);
    assertIntact(one);
  }

  @Test
  void aCodeThatIsGivenToBothServersAtOnceSignsInOnOne() {
    one.admin()
        .post(
            "api/accounts",
            Map.of("username", "twice", "password", Caller.FIRST_PASSWORD, "role", "auditor"))
        .expect(201);
    PageVisit owner =
        PageVisit.signIn(one.stranger(), "twice", Caller.FIRST_PASSWORD)
            .choosePassword(Caller.PASSWORD)
            .open("account/second-factor.xhtml");
    String nextCode = owner.enrol(Caller.PASSWORD).codeAt(Instant.now().plusSeconds(30));

    for (String code : List.of(nextCode, owner.recoveryCodes().get(0))) {
      List<PageVisit> waiting =
          Stream.of(one, other)
              .map(server -> PageVisit.signIn(server.stranger(), "twice", Caller.PASSWORD))
              .toList();
      List<CompletableFuture<PageVisit>> tries =
          waiting.stream()
              .map(visit -> CompletableFuture.supplyAsync(() -> visit.giveCode(code)))
              .toList();
      assertThat(tries)
          .map(attempt -> attempt.join().path())
          .containsExactlyInAnyOrder("index.xhtml", "sign-in/code.xhtml");
    }
  }

  @Test
  void runsAreSharedBoundedAndEachHasOneResult() {
    DepotScript depot = hardDepot("Shared runs");
    List<Long> runs = Stream.generate(() -> depot.start(600)).limit(3).toList();
    Awaitility.await()
        .atMost(PATIENCE)
        .until(
            () -> runs.stream().map(depot::status).sorted().toList(),
            List.of("queued", "running", "running")::equals);

    runs.forEach(run -> other.admin().post("api/runs/" + run + "/stop").expect(200));

    assertThat(runs).map(depot::outcome).containsOnly("stopped");
    long last = depot.solve(1);
    assertThat(one.admin().get("api/runs/" + last + "/plan").text())
        .isEqualTo(other.admin().get("api/runs/" + last + "/plan").text());
    assertThat(endings(one, depot))
        .doesNotHaveDuplicates()
        .filteredOn(ending -> ending.contains("DONE"))
        .hasSize(1);
  }

  @Test
  void whileTheDatabaseIsAwayUsersGetAPlainErrorAndThenAllRecovers() throws IOException {
    DepotScript depot = blank(one, "Outage").withDuties(4, 0).withPatterns();
    ApiClient browser = one.stranger().signedIn("admin", Installation.ADMIN_PASSWORD);
    postgres.crash();
    try {
      assertThat(browser.get("index.xhtml").expect(503).text())
          .contains("The database cannot be reached");
      assertThat(
              one.stranger().submitSignIn("admin", Installation.ADMIN_PASSWORD).expect(503).text())
          .contains("The database cannot be reached");
      assertThat(one.admin().get("api/depots").expect(503).json().get("detail").asText())
          .contains("cannot be reached");
      one.stranger().get("my/calendar.ics?key=a-private-key").expect(503);
      one.stranger().get("health/ready").expect(503);
      one.stranger().get("health/live").expect(200);
    } finally {
      postgres.start();
    }
    assertThat(browser.get("index.xhtml").expect(200).text()).contains("Outage");
    depot.solve(1);
    assertThat(one.console().substring(one.console().indexOf("WFLYUT0021")))
        .doesNotContain("\tat ", "a-private-key", "a-database-secret", Installation.ADMIN_PASSWORD);
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void theRunAndTheMailOfAServerThatIsKilledAreFinishedByTheOther() {
    writeALetterWhileNoMailServerListens();
    DepotScript depot = hardDepot("Killed");
    List<Long> runs = List.of(depot.start(10), depot.start(10));
    // Each server takes one run at a time, so with two running, one of them is the victim's.
    Awaitility.await()
        .atMost(PATIENCE)
        .until(() -> runs.stream().map(depot::status).allMatch("running"::equals));

    other.kill();
    GreenMail mail = new GreenMail(Mailboxes.onLoopback(SMTP_PORT));
    mail.start();

    assertThat(runs).map(depot::outcome).containsOnly("done");
    Scenario scenario = ScenarioFile.read(one.admin().get(depot.path("scenario")).body());
    runs.forEach(
        run ->
            assertThat(
                    PlanCheck.faults(
                        scenario,
                        PlanFile.read(one.admin().get("api/runs/" + run + "/plan").body())))
                .isEmpty());
    assertThat(endings(one, depot)).hasSize(2).doesNotHaveDuplicates();
    assertIntact(one);
    assertThat(mail.waitForIncomingEmail(PATIENCE.toMillis(), 1)).isTrue();
    assertThat(Mailboxes.read(mail.getReceivedMessages()[0]).body())
        .contains("Your days were changed");
    mail.stop();
  }

  private static void writeALetterWhileNoMailServerListens() {
    DepotScript.Published roster =
        DepotScript.publishSmallRoster(other.admin(), "Mail", DepotScript.soon());
    Mailboxes.giveAddress(roster.script(), roster.driver(), "en");
    roster.script().amend(roster.driver(), DepotScript.soon(), 7);
  }

  private static DepotScript blank(Installation server, String name) {
    return DepotScript.blank(
        server.admin(), name, DepotScript.soon(), DepotScript.soon().plusDays(181));
  }

  /** Too large to be proven optimal, so that a run lasts as long as it is allowed. */
  private static DepotScript hardDepot(String name) {
    return blank(one, name).withDuties(60, 0).withPatterns();
  }

  private static List<String> endings(Installation server, DepotScript depot) {
    JsonNode entries =
        server.admin().read("api/audit/entries?action=run.ended&depot=" + depot.depot());
    return entries.findValuesAsText("after").stream()
        .map(text -> text.lines().findFirst().orElseThrow())
        .toList();
  }

  private static void assertIntact(Installation server) {
    assertThat(server.admin().read("api/audit/verification")).hasToString("{\"intact\":true}");
  }
}
