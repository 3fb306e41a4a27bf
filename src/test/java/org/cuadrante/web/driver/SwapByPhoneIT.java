package org.cuadrante.web.driver;

import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.cuadrante.access.ServerLog;
import org.cuadrante.api.ApiClient;
import org.cuadrante.api.DepotScript;
import org.cuadrante.testing.Browser;
import org.cuadrante.testing.BrowserTest;
import org.cuadrante.testing.Caller;
import org.cuadrante.testing.Mailboxes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.WebElement;

/** A swap from one driver's phone through another's to the manager, and who else may touch it. */
class SwapByPhoneIT extends BrowserTest {

  @RegisterExtension static final Mailboxes MAIL = new Mailboxes();

  private static final String ASKER = "Inés Muñoz 1";
  private static final String NOTE = "The <b>dentist</b>";

  private final Map<String, JsonNode> links = new HashMap<>();
  private DepotScript script;

  @Test
  void aSwapReachesBothCalendarsAndBothMailboxes() {
    publish();
    ServerLog log = new ServerLog();
    assertThat(phone(ASKER).text()).doesNotContain("Days off, swaps");
    inbox().assertAccessible().click("Turn requests on").waitFor("No request is waiting");

    phone(ASKER).click("Days off, swaps and extra work").click("Offer a swap");
    String date = findADayThatCanBeSwapped();
    WebElement partner = browser.all("#swap .choices b").get(0);
    String colleague = partner.getText();
    String askersMail = Mailboxes.giveAddress(script, idOf(ASKER), "en");
    String colleaguesMail = Mailboxes.giveAddress(script, idOf(colleague), "es");
    browser.click(partner).assertAccessible();
    browser.all("#swapNote").get(0).sendKeys(NOTE);
    assertThat(browser.click("Offer this swap").text())
        .contains("Swap with " + colleague, "Waiting for the colleague", NOTE);
    List<String> askers = events(ASKER, date);
    List<String> colleagues = events(colleague, date);
    assertThat(askers).isNotEmpty().isNotEqualTo(colleagues);
    nobodyElseCanTouchIt(browser.all("[name=request]").get(0).getDomAttribute("value"), colleague);

    String account = script.accountOf(idOf(colleague));
    browser.signInForTheFirstTime(account);
    browser.click("A colleague offers you a swap.").assertAccessible();
    assertThat(browser.text())
        .contains("Swap offered by " + ASKER, "you take duty")
        .doesNotContain("dentist");
    aPostWithoutTheSessionsTokenIsRefused(account);
    browser.click("Accept").waitFor("Waiting for the office");
    assertThat(events(ASKER, date)).isEqualTo(askers);

    assertThat(inbox().assertAccessible().text())
        .contains("Swap with " + colleague, NOTE, "Days of leave left");
    browser.click("Refuse").waitFor("reason");
    browser.click("Grant").waitFor("is granted");

    assertThat(events(ASKER, date)).isEqualTo(colleagues);
    assertThat(events(colleague, date)).isEqualTo(askers);
    assertThat(phone(ASKER).click("Days off, swaps and extra work").text()).contains("Granted");
    eachGotOneMessageForEachAnswer(askersMail, colleaguesMail);
    everyStepIsRecordedAndNoKey(account, log);
  }

  private static void eachGotOneMessageForEachAnswer(String asker, String colleague) {
    assertThat(MAIL.await(asker, "Request granted").body())
        .contains("Swap with", "Your days were changed");
    assertThat(MAIL.await(colleague, "Solicitud concedida").body())
        .contains("Permuta con " + ASKER);
    MAIL.await(asker, "has accepted");
    assertThat(MAIL.await(colleague, "le propone una permuta").body()).doesNotContain("dentist");
    assertThat(MAIL.of(asker)).hasSize(2);
    assertThat(MAIL.of(colleague)).hasSize(2);
  }

  private void everyStepIsRecordedAndNoKey(String account, ServerLog log) {
    String trail =
        script.api().get("api/audit/entries.csv?depot=" + script.depot()).expect(200).text();
    assertThat(trail)
        .contains(
            "request.made",
            "private link of S0001",
            "request.accepted",
            account,
            "request.granted",
            "Swap: ")
        .doesNotContain(keyOf(ASKER), "dentist");
    assertThat(log.lines())
        .noneMatch(line -> line.contains(keyOf(ASKER)) || line.contains(" ERROR "));
  }

  private void nobodyElseCanTouchIt(String request, String colleague) {
    String third =
        links.keySet().stream()
            .filter(not(List.of(ASKER, colleague)::contains))
            .findFirst()
            .orElseThrow();
    String page = "my/requests.xhtml?key=";
    ApiClient stranger = forms(new ApiClient(base));
    ApiClient.Reply seen = stranger.get(page + keyOf(third)).expect(200);
    assertThat(seen.text()).doesNotContain(ASKER, colleague, "<script");
    assertThat(seen.header("Set-Cookie")).isEmpty();
    for (String action : List.of("ACCEPT", "DECLINE", "WITHDRAW")) {
      String form = "do=" + action + "&request=" + request;
      String wrongParty = action.equals("WITHDRAW") ? colleague : ASKER;
      for (String key : List.of(keyOf(third), keyOf(wrongParty), "made-up", "")) {
        stranger.post(page + key, form).expect(404);
      }
    }
    String withdrawal = "do=WITHDRAW&request=" + request;
    stranger.with("Sec-Fetch-Site", "cross-site").post(page + keyOf(ASKER), withdrawal).expect(403);
    assertThat(stranger.get(page + keyOf(ASKER) + "&" + withdrawal).expect(200).text())
        .contains("Waiting for the colleague");
    assertThat(stranger.post(page + keyOf(ASKER), "do=ASK&first=2027-02-30&note=Kept").text())
        .contains("not a date", "value=\"Kept\"");
  }

  private void aPostWithoutTheSessionsTokenIsRefused(String account) {
    String request = browser.all("[name=request]").get(0).getDomAttribute("value");
    forms(new ApiClient(base).signedIn(account, Caller.PASSWORD))
        .post("driver/requests.xhtml", "do=DECLINE&request=" + request)
        .expect(403);
  }

  private static ApiClient forms(ApiClient client) {
    return client.with("Content-Type", "application/x-www-form-urlencoded");
  }

  private String findADayThatCanBeSwapped() {
    for (String day :
        browser.all("#firstDate option").stream()
            .map(WebElement::getText)
            .filter(text -> text.contains(":"))
            .toList()) {
      browser.choose("Day to swap", day).click("Show who can swap");
      if (!browser.all("#swap .choices").isEmpty()) {
        return browser.field("Day to swap").getDomProperty("value");
      }
    }
    throw new AssertionError("No day can be swapped");
  }

  /** When a driver's calendar has them start and finish on a date. */
  private List<String> events(String driver, String date) {
    return new ApiClient(base)
        .get("my/calendar.ics?key=" + keyOf(driver))
        .expect(200)
        .text()
        .lines()
        .filter(line -> line.matches("DT(START|END).*:" + date.replace("-", "") + "T.*"))
        .toList();
  }

  private void publish() {
    LocalDate first = DepotScript.soon();
    script =
        DepotScript.blank(
                new ApiClient(base).as("admin", ADMIN_PASSWORD),
                "Swaps " + UUID.randomUUID(),
                first,
                first.plusDays(27))
            .withDuties(4, 0)
            .withPatterns();
    script.importStaff(9);
    script.publish(script.solve(1), Map.of());
    script
        .issueLinks()
        .forEach(
            link ->
                links.put(
                    "Inés Muñoz " + Integer.parseInt(link.get("staffNumber").asText().substring(1)),
                    link));
  }

  private long idOf(String driver) {
    return links.get(driver).get("driverId").asLong();
  }

  private String keyOf(String driver) {
    return links.get(driver).get("key").asText();
  }

  private Browser phone(String driver) {
    return browser.resize(360, 740).open("my/roster.xhtml?key=" + keyOf(driver));
  }

  private Browser inbox() {
    return browser
        .resize(1440, 900)
        .signInAsAdmin()
        .open("publishing/requests.xhtml?depot=" + script.depot());
  }
}
