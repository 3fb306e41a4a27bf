package org.cuadrante.web.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.cuadrante.api.ApiClient;
import org.cuadrante.api.DepotScript;
import org.cuadrante.testing.BrowserTest;
import org.junit.jupiter.api.Test;

class DriverPhoneIT extends BrowserTest {

  @Test
  void aDriverOnAPhoneSeesAnAmendmentAndAcknowledgesIt() {
    DepotScript.Published roster = publish();
    String link = "my/roster.xhtml?key=" + roster.key();
    browser.resize(360, 740).open(link).assertAccessible();
    assertThat(browser.text())
        .containsSubsequence(
            "Inés Muñoz 1",
            "NEXT DUTY",
            "Sign on at Garage",
            "Next days off",
            "Hours so far",
            "New roster (version 1)")
        .doesNotContain("Muñoz 2");
    browser.click("I have seen this").waitFor("You have confirmed");
    String next = nextDuty();

    roster.script().amend(roster.driver(), DepotScript.soon(), 7);
    browser.open(link).assertAccessible();
    assertThat(nextDuty()).isNotEqualTo(next);
    assertThat(browser.text())
        .contains("There is news", "Your days were changed", "No duty", "Before:")
        .doesNotContain("made-up absence");
    assertThat(
            browser
                .driver()
                .executeScript("return document.documentElement.scrollWidth > innerWidth"))
        .as("scrolls sideways")
        .isEqualTo(false);
    assertThat(unacknowledged(roster)).contains("S0001");

    browser.click("I have seen this").waitFor("You have confirmed");
    assertThat(browser.text()).doesNotContain("There is news");
    assertThat(unacknowledged(roster)).doesNotContain("S0001").contains("S0002");
    assertThat(browser.click("Español").assertAccessible().text())
        .contains("Qué ha cambiado", "lo ha visto");

    admin()
        .send("DELETE", roster.script().path("drivers/" + roster.driver() + "/link"), "")
        .expect(204);
    assertThat(browser.open(link).assertAccessible().text())
        .contains("Este enlace no funciona")
        .doesNotContain("Muñoz");
  }

  @Test
  void aDriverWhoSignsInGetsTheSamePageAndACalendarAddress() {
    DepotScript.Published roster = publish();
    String username = roster.script().accountOf(roster.driver());

    browser
        .resize(360, 740)
        .signInForTheFirstTime(username)
        .waitFor("NEXT DUTY")
        .assertAccessible();
    browser
        .click("I have seen this")
        .waitFor("You have confirmed")
        .click("Get my calendar address")
        .assertAccessible();
    String feed = browser.all("#feed").get(0).getText();
    assertThat(new ApiClient(base).get(feed).expect(200).text())
        .contains("BEGIN:VEVENT", "LOCATION:Garage");
    assertThat(browser.open("driver/roster.xhtml?driver=" + (roster.driver() + 1)).text())
        .contains("Inés Muñoz 1")
        .doesNotContain("Muñoz 2");

    ApiClient.Reply page =
        new ApiClient(base).get("my/roster.xhtml?key=" + roster.key()).expect(200);
    assertThat(page.header("Set-Cookie")).isEmpty();
    assertThat(page.header("Cache-Control")).contains("no-store");
    assertThat(page.text())
        .contains("You have confirmed", "strict-origin")
        .doesNotContain("ViewState", "<script");
  }

  private DepotScript.Published publish() {
    return DepotScript.publishSmallRoster(
        admin(), "Phones " + UUID.randomUUID(), DepotScript.soon());
  }

  private ApiClient admin() {
    return new ApiClient(base).as("admin", ADMIN_PASSWORD);
  }

  private String nextDuty() {
    return browser.all("#next").get(0).getText();
  }

  private String unacknowledged(DepotScript.Published roster) {
    return new ApiClient(base)
        .signedIn("admin", ADMIN_PASSWORD)
        .get("staff/drivers.xhtml?show=waiting&depot=" + roster.script().depot())
        .expect(200)
        .text();
  }
}
