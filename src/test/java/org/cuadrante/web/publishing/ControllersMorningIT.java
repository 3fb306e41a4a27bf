package org.cuadrante.web.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.reverseOrder;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.awaitility.Awaitility;
import org.cuadrante.api.ApiClient;
import org.cuadrante.api.DepotScript;
import org.cuadrante.testing.Browser;
import org.cuadrante.testing.BrowserTest;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;

/**
 * A controller's morning, on a roster that began a week ago. Each page is put to axe on the way.
 */
class ControllersMorningIT extends BrowserTest {

  private static final LocalDate TODAY = LocalDate.now(ZoneId.of("Europe/Madrid"));
  private static final LocalDate YESTERDAY = TODAY.minusDays(1);

  /** Its duties have not begun, at whatever hour the test runs. */
  private static final LocalDate SOON = TODAY.plusDays(2);

  private static final int DRIVERS = 12;
  private static final String NEWCOMER = "Nora Nueva";

  private DepotScript script;
  private long version;

  @Test
  void aControllerCoversSicknessRecordsAnOverrunAndReplacesALeaver() throws IOException {
    publishARosterThatIsUnderWay();
    browser.signInAsAdmin();

    script.solve(1);
    assertThat(browser.open("depot/home.xhtml?depot=" + script.depot()).text())
        .contains("Version 1 is in force", "The latest plan is not published")
        .doesNotContain("see nothing");
    sortAndSearchTheDay();
    takeASickCall();
    addOneDutyAndCancelAnother();
    swapFromTheWeek();
    recordYesterdaysOverrun();
    replaceALeaver();
    sendTheHoursToPayroll();

    browser.open("publishing/version.xhtml?depot=" + script.depot() + "&version=" + version);
    assertThat(browser.click("Check again").text())
        .contains("intact and lawful", "as the audit trail records them");
  }

  private void publishARosterThatIsUnderWay() {
    ApiClient api = new ApiClient(base).as("admin", ADMIN_PASSWORD);
    script =
        DepotScript.blank(
                api, "Morning " + UUID.randomUUID(), TODAY.minusWeeks(1), TODAY.plusDays(27))
            .withDuties(4, 0)
            .withPatterns();
    for (JsonNode driver : script.importStaff(DRIVERS)) {
      api.send(
              "PUT",
              script.path("drivers/" + driver.get("id") + "/particulars"),
              Map.of(
                  "phone",
                  "555 01" + driver.get("seniority"),
                  "version",
                  driver.get("version").asLong()))
          .expect(200);
    }
    version = script.publish(script.solve(1), Map.of());
  }

  private void sortAndSearchTheDay() {
    List<String> duties =
        dutiesOn(SOON).stream().map(duty -> duty[1]).sorted(reverseOrder()).toList();
    String[] first = dutiesOn(SOON).get(0);
    board(SOON);
    browser.click(browser.all("#driven th").get(0)).click(browser.all("#driven th").get(0));
    assertThat(browser.all("#driven td.key")).extracting(WebElement::getText).isEqualTo(duties);
    browser.type("Search", first[6]);
    Awaitility.await().until(() -> browser.all("#driven td.key").size() == 1);
    assertThat(browser.all("#driven td.key").get(0).getText()).isEqualTo(first[1]);
  }

  private void takeASickCall() {
    String[] duty = dutiesOn(SOON).get(0);
    assertThat(board(SOON).assertAccessible().text()).contains("Every duty has a driver", "555 01");

    browser.click("Sick " + duty[7]).assertAccessible();
    assertThat(browser.text()).contains("Rest before / after", "Spare", "555 01");
    assertThat(browser.click("Call in").assertAccessible().text())
        .contains("The amendment is saved", "Sickness", "Every duty has a driver");
    assertThat(dutiesOn(SOON).get(0)[6]).isNotEmpty().isNotEqualTo(duty[6]);

    browser.click("Extend " + duty[7]).type("First day back", SOON.plusDays(4).toString());
    accept("Show the changes");
    assertThat(board(SOON.plusDays(3)).text()).contains("Drivers absent\n1");
  }

  private void addOneDutyAndCancelAnother() {
    board(SOON)
        .click("Add a duty")
        .type("Duty", "<b>Match")
        .type("Start", "18:00")
        .type("End", "0:30")
        .assertAccessible();
    assertThat(accept("Propose cover")).contains("<b>Match", "18:00–24:30", "Extra duty");

    String cancelled = dutiesOn(SOON).get(1)[1];
    browser
        .click("Change " + cancelled)
        .assertAccessible()
        .click("Cancel the duty")
        .assertAccessible();
    assertThat(accept("Show the changes")).contains("Cancelled: " + cancelled);
    assertThat(dutiesOn(SOON))
        .extracting(duty -> duty[1])
        .contains("<b>Match")
        .doesNotContain(cancelled);
  }

  private void swapFromTheWeek() {
    LocalDate date = SOON.plusWeeks(1);
    board(date).click("Week").assertAccessible();
    browser
        .click(browser.all("td a[href^=reassign][href*='date=" + date + "']").get(0))
        .click("Swap");
    new Select(browser.field("Swaps with")).selectByIndex(1);
    Awaitility.await().until(() -> browser.all(".grid tbody tr").size() == 2);
    browser.assertAccessible();
    accept("Check the swap");
    assertThat(dutiesOn(date)).extracting(duty -> duty[9]).contains("amended");
  }

  private void recordYesterdaysOverrun() {
    String duty = dutiesOn(YESTERDAY).get(0)[1];
    board(YESTERDAY).click("Change " + duty);
    assertThat(browser.text()).contains("This duty has begun").doesNotContain("Whoever suits best");

    browser.click("Record the times driven").type("End", "16:00").assertAccessible();
    assertThat(accept("Show the changes")).contains("06:00–16:00", "As driven");
    assertThat(dutiesOn(YESTERDAY).get(0)[5]).isEqualTo("10:00");
  }

  private void replaceALeaver() {
    LocalDate date = TODAY.plusWeeks(3);
    String[] duty = dutiesOn(date).get(0);
    JsonNode staff =
        script
            .api()
            .post(script.path("drivers"), "Staff number,Name,Seniority\nN1," + NEWCOMER + ",99\n")
            .expect(200)
            .json();
    JsonNode leaver =
        staff
            .valueStream()
            .filter(driver -> driver.get("staffNumber").asText().equals(duty[6]))
            .findFirst()
            .orElseThrow();
    browser
        .open("staff/driver.xhtml?depot=" + script.depot() + "&driver=" + leaver.get("id"))
        .type("Last day at the depot", date.minusDays(1).toString())
        .click("Save phone and dates")
        .assertAccessible();
    assertThat(board(date).assertAccessible().text()).contains("Without a driver\n1");

    browser
        .click("Hand over a line")
        .choose("The line of", duty[7] + " (" + duty[6] + ")")
        .choose("Goes to", NEWCOMER + " (N1)")
        .assertAccessible();
    assertThat(accept("Show the changes")).contains("Every duty has a driver", NEWCOMER);
    assertThat(
            browser
                .open("publishing/planned.xhtml?depot=" + script.depot() + "&date=" + date)
                .text())
        .contains("Handover of a line", "vacant → " + NEWCOMER);
  }

  private void sendTheHoursToPayroll() throws IOException {
    board(TODAY)
        .click("Hours")
        .type("First day", YESTERDAY.toString())
        .type("Last day", YESTERDAY.toString())
        .click("Show");
    assertThat(browser.assertAccessible().text()).contains("+3:00");
    assertThat(new String(browser.download("Hours (CSV)"), UTF_8))
        .startsWith("staffNumber,name,planned,work,")
        .contains(",07:00,10:00,");
    assertThat(
            browser
                .click("Print and download")
                .assertAccessible()
                .download("Wall roster by week (PDF)"))
        .startsWith("%PDF".getBytes(UTF_8));
  }

  private Browser board(LocalDate date) {
    return browser.open("publishing/today.xhtml?depot=" + script.depot() + "&date=" + date);
  }

  private String accept(String propose) {
    String page = browser.click(propose).type("Reason", "A made-up morning").click("Accept").text();
    assertThat(page).contains("The amendment is saved");
    return page;
  }

  /** The rows of {@code days.csv}, which payroll reads. */
  private List<String[]> dutiesOn(LocalDate date) {
    return script
        .api()
        .get(script.path("roster/days.csv?from=" + date + "&until=" + date))
        .expect(200)
        .text()
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }
}
