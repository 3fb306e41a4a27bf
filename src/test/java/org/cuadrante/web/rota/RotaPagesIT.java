package org.cuadrante.web.rota;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Map;
import java.util.UUID;
import org.cuadrante.api.ApiClient;
import org.cuadrante.api.DepotScript;
import org.cuadrante.formats.json.PlanFile;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.model.Rota;
import org.cuadrante.model.RotaCell;
import org.cuadrante.model.RotaDuty;
import org.cuadrante.testing.BrowserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** From a made-up depot's own rota to a driver's phone. */
class RotaPagesIT extends BrowserTest {
  private static final String SHEET =
      """
      Made-up rota;;;;;;;
      Line;Sun;Mon;Tue;Wed;Thu;Fri;Sat
      1;REST;We1;We1;We1;We1;We1;REST
      2;REST;We2;We2;We2;REST;REST;Sa1
      3;Su1;REST;REST;REST;We2;We2;REST
      """;

  @Test
  void aDepotImportsItsRotaChangesItByHandAndPublishesIt(@TempDir Path folder) throws IOException {
    ApiClient admin = new ApiClient(base).as("admin", ADMIN_PASSWORD);
    LocalDate monday = DepotScript.soon().with(TemporalAdjusters.next(DayOfWeek.MONDAY));
    DepotScript script =
        DepotScript.blank(admin, "Rota " + UUID.randomUUID(), monday, monday.plusDays(20))
            .withDuties(2, 0);
    script.importStaff(4);
    browser.signInAsAdmin().open("depot/home.xhtml?depot=" + script.depot());
    chooseARota();
    importTheRota(folder);
    changeItByHand();
    solvePublishAndSeeItOnAPhone(script);
  }

  private void chooseARota() {
    browser
        .click("Fixed lines or a rota")
        .click("Use a rota")
        .waitFor("The depot now works a rota");
    browser
        .unfold("The rota’s own rules")
        .type("Number of lines", "1")
        .click("Save")
        .waitFor("Monday has 2 duties")
        .assertAccessible();
    assertThat(browser.click("Overview").text())
        .contains("Ready to plan")
        .doesNotContain("Patterns");
  }

  private void importTheRota(Path folder) throws IOException {
    browser.click("Rota").click("Import your rota");
    browser.upload(
        "The rota’s file",
        Files.writeString(folder.resolve("typo.csv"), SHEET.replace("Sa1", "Sa7")));
    browser
        .waitFor("Row 4 (line 2), Saturday: “Sa7” is not one of that day’s duties")
        .assertAccessible();
    browser
        .upload("The rota’s file", Files.writeString(folder.resolve("rota.csv"), SHEET))
        .waitFor("rota.csv");
    browser.click("Import the rota").waitFor("It breaks no rule");
  }

  private void changeItByHand() {
    // Saturday's duty goes up to line 1, and then Sunday's, which makes seven days in a row.
    browser.click(cell("1:6")).click(cell("2:6"));
    press(Keys.RIGHT, Keys.ENTER, Keys.UP, Keys.ENTER);
    browser.waitFor("It breaks a rule in").assertAccessible();
    assertThat(cell("1:7").getText()).contains("Su1");
    assertThat(browser.all(".rota td.broken")).isNotEmpty();
    browser.click("Undo").waitFor("It breaks no rule");
    browser.click(cell("1:0")).click(cell("3:0")).click(cell("3:6"));
    press("p");
    browser.waitFor("Solve around the pinned cell").choose("Time limit", "10 seconds");
  }

  private void solvePublishAndSeeItOnAPhone(DepotScript script) {
    ApiClient admin = script.api();
    long run =
        browser
            .click("Solve around the pinned cell")
            .waitFor("Publish this plan")
            .assertAccessible()
            .id("run");
    Rota rota = requireNonNull(PlanFile.read(admin.get("api/runs/" + run + "/plan").body()).rota());
    assertThat(rota.at(new RotaCell(3, DayOfWeek.SATURDAY)))
        .contains(new RotaDuty("Saturday", "Sa1"));

    long version = script.publish(run, Map.of());
    byte[] workbook = admin.get("api/publications/" + version + "/rota.xlsx").expect(200).body();
    assertThat(SheetFile.read(workbook).sheets().get(0).row(4).cells())
        .contains("Sa1", "Inés Muñoz 3");
    JsonNode link = script.issueLinks().get(1);
    browser.resize(360, 740).open("my/roster.xhtml?key=" + link.get("key").asText());
    assertThat(browser.text()).contains("Inés Muñoz 2", "you are on line 2 of 3 of the rota");
  }

  private WebElement cell(String lineAndDay) {
    return browser.all("[data-at='" + lineAndDay + "']").get(0);
  }

  /** Each key goes to whatever has the focus by then. */
  private void press(CharSequence... keys) {
    for (CharSequence key : keys) {
      browser.driver().switchTo().activeElement().sendKeys(key);
    }
  }
}
