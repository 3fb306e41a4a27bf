package org.cuadrante.web.staff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.UUID;
import org.cuadrante.api.ApiClient;
import org.cuadrante.api.DepotScript;
import org.cuadrante.formats.staff.StaffRow;
import org.cuadrante.formats.staff.StaffSheet;
import org.cuadrante.testing.BrowserTest;
import org.junit.jupiter.api.Test;

class StaffPagesIT extends BrowserTest {

  @Test
  void aManagerImportsAndEditsTheListAndHandsOutLinks() throws IOException {
    ApiClient stranger = new ApiClient(base);
    long depot =
        DepotScript.blank(
                stranger.as("admin", ADMIN_PASSWORD),
                "Staff " + UUID.randomUUID(),
                DepotScript.soon(),
                DepotScript.soon().plusDays(6))
            .depot();
    browser
        .signInAsAdmin()
        .open("staff/drivers.xhtml?depot=" + depot)
        .waitFor("No drivers yet")
        .assertAccessible();

    importsAList();
    addsADriver();
    issuesAndEndsLinks(depot, stranger);
  }

  private void importsAList() throws IOException {
    browser
        .click("Import a list")
        .assertAccessible()
        .type(
            "Or paste cells from a spreadsheet",
            "Xyz;Nombre;Móvil\n007;Íñigo <b>Peña</b>;555 0101\n008;=Ana")
        .click("Preview");
    assertThat(browser.assertAccessible().text())
        .contains("Which column holds the staff number?", "Row 2: 007");
    browser
        .click("The column “Xyz”")
        .waitFor("New: 2")
        .waitFor("555 0101")
        .assertAccessible()
        .click("Import")
        .waitFor("2 drivers were imported");
    assertThat(browser.assertAccessible().text()).contains("Íñigo <b>Peña</b>", "007");
    assertThat(StaffSheet.read(browser.download("Download as Excel")).rows())
        .extracting(StaffRow::name)
        .containsExactly("Íñigo <b>Peña</b>", "=Ana");
  }

  private void addsADriver() {
    browser
        .click("Add a driver")
        .type("Staff number", "007")
        .type("Name", "Łukasz")
        .choose("Preference", "Late")
        .click("Save")
        .waitFor("already belongs to Íñigo")
        .assertAccessible();
    browser.type("Staff number", "009").click("Save").waitFor("Łukasz was saved");
  }

  private void issuesAndEndsLinks(long depot, ApiClient stranger) {
    browser
        .click("Private links")
        .assertAccessible()
        .click("Issue the 3 missing links")
        .waitFor("Print them now")
        .assertAccessible();
    String link = browser.all(".link-card code").get(2).getText();
    assertThat(stranger.get(link).expect(200).text()).contains("Łukasz");

    browser
        .click("All drivers")
        .click("Łukasz")
        .assertAccessible()
        .click("Revoke")
        .click("Yes, go ahead")
        .waitFor("no longer works");
    stranger.get(link).expect(404);
    browser.click("Mark as left").click("Yes, go ahead").waitFor("marked as having left");
    browser.open("staff/drivers.xhtml?depot=" + depot);
    browser.click(browser.all("th.ui-sortable-column").get(1));
    assertThat(browser.click(browser.all("th.ui-sortable-column").get(1)).text())
        .containsSubsequence("008", "007");
    assertThat(browser.open("staff/drivers.xhtml?search=pena&depot=" + depot).text())
        .contains("Íñigo")
        .doesNotContain("=Ana", "Łukasz");
  }
}
