package org.cuadrante.web.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.UUID;
import org.cuadrante.api.ApiClient;
import org.cuadrante.api.DepotScript;
import org.cuadrante.testing.BrowserTest;
import org.cuadrante.testing.Caller;
import org.cuadrante.testing.Mailboxes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PickByPhoneIT extends BrowserTest {
  @RegisterExtension final Mailboxes mail = new Mailboxes();

  @Test
  void driversRankLinesByLinkAndByAccountAndSeeWhyTheyGotTheirs() {
    ApiClient admin = new ApiClient(base).as("admin", ADMIN_PASSWORD);
    DepotScript depot =
        DepotScript.blank(
                admin,
                "Pick " + UUID.randomUUID(),
                DepotScript.soon(),
                DepotScript.soon().plusDays(27))
            .withDuties(4, 0)
            .withPatterns();
    JsonNode staff = depot.importStaff(9);
    JsonNode links = depot.issueLinks();
    long second = staff.get(1).get("id").asLong();
    String address = Mailboxes.giveAddress(depot, second, "es");
    String username = depot.accountOf(second);
    long run = depot.solve(1);
    String ofRun = ".xhtml?depot=" + depot.depot() + "&run=" + run;
    browser
        .signInAsAdmin()
        .open("publishing/lines" + ofRun)
        .click("Let drivers pick")
        .click("Open the pick")
        .waitFor("answered: 0 of 9");
    admin.post("api/runs/" + run + "/allocation").expect(409);
    mail.await(address, "Elija su línea");

    String pick = rankByLink(links.get(0).get("key").asText());
    ApiClient form = new ApiClient(base).with("Content-Type", "application/x-www-form-urlencoded");
    String junior = "my/pick.xhtml?key=" + links.get(2).get("key").asText();
    assertThat(form.get(junior).expect(200).header("Set-Cookie")).isEmpty();
    assertRefusedWhatIsNotTheirs(form, junior, pick, staff.get(0).get("id").asLong());

    browser
        .signInForTheFirstTime(username)
        .click("The lines of a new roster are on offer. Rank yours.")
        .click("Add line 2")
        .click("Add line 4")
        .click("Add line 3")
        .click("Remove line 4");
    form.signedIn(username, Caller.PASSWORD)
        .post("driver/pick.xhtml", pick + "&remove=2")
        .expect(403);

    closeAsManager(ofRun);
    assertThat(mail.await(address, "resultado").body())
        .contains("la línea 3, su opción número 2", "La línea 2 fue para alguien");
    assertThat(
            browser
                .resize(360, 740)
                .open("my/pick.xhtml?key=" + links.get(1).get("key").asText())
                .assertAccessible()
                .text())
        .contains("You got line 3, your choice number 2", "Line 2 went to a driver ahead of you")
        .doesNotContain("Muñoz", "has changed your line");
    assertThat(form.post(junior, pick + "&add=1").text())
        .contains("can no longer be changed", "by the automatic choice");
  }

  /** Returns the field by which a form names the pick. */
  private String rankByLink(String key) {
    String senior = ".xhtml?key=" + key;
    browser
        .resize(360, 740)
        .open("my/roster" + senior)
        .click("The lines of a new roster are on offer. Rank yours.");
    browser
        .click("Narrow down the lines")
        .choose("Show first", "The most weekends off")
        .assertAccessible()
        .click("Show the lines");
    browser
        .click("Add line 1")
        .click("Duties of line 2")
        .waitFor("Garage")
        .click("Add line 2")
        .click("Move line 2 up")
        .assertAccessible();
    assertThat(browser.all("#ranking").get(0).getText()).containsSubsequence("Line 2", "Line 1");
    assertThat(browser.text()).doesNotContain("Muñoz");
    return "pick=" + browser.all("[name=pick]").get(0).getDomAttribute("value");
  }

  private static void assertRefusedWhatIsNotTheirs(
      ApiClient form, String junior, String pick, long senior) {
    assertThat(form.get(junior + "&driver=" + senior).expect(200).text())
        .doesNotContain("Choice 1");
    assertThat(form.post(junior, pick + "&add=99").text()).contains("Line 99 is not on offer");
    assertThat(form.post(junior, "pick=0&add=1").text()).contains("can no longer be changed");
    form.post("my/pick.xhtml?key=unknown", pick + "&add=1").expect(404);
  }

  private void closeAsManager(String ofRun) {
    browser
        .resize(1400, 900)
        .signInAsAdmin()
        .open("depot/home" + ofRun)
        .click("See the pick")
        .waitFor("answered: 2 of 9")
        .assertAccessible();
    browser
        .click("Close and give out the lines")
        .click("Yes, go ahead")
        .waitFor("The pick is closed");
    assertThat(browser.click("See the lines").text())
        .containsSubsequence("2 ·", "Inés Muñoz 1", "3 ·", "Inés Muñoz 2");
  }
}
