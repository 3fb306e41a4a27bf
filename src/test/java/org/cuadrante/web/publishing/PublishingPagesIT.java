package org.cuadrante.web.publishing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.IntStream;
import org.cuadrante.formats.json.ScenarioFile;
import org.cuadrante.model.Scenario;
import org.cuadrante.publishing.NextMonth;
import org.cuadrante.testing.Browser;
import org.cuadrante.testing.BrowserTest;
import org.cuadrante.testing.Caller;
import org.cuadrante.testing.Journeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;

/**
 * A manager publishes and amends, and an auditor finds all of it. Each page is put to axe on the
 * way.
 */
class PublishingPagesIT extends BrowserTest {

  private static final int DRIVERS = 12;
  private static final String ANA = "Ana <b>Peña</b>";

  private final Scenario scenario = NextMonth.scenario();
  private final String manager = "manager-" + UUID.randomUUID();
  private final String auditor = "auditor-" + UUID.randomUUID();
  private long depot;

  @Test
  void aManagerPublishesAndAmendsAndAnAuditorFindsBothVersions(@TempDir Path folder)
      throws IOException {
    setUpDepotAndAccounts(folder);

    browser.signInForTheFirstTime(manager);
    Journeys.solve(browser, depot);
    publishTheFirstVersion();
    recordAnAbsenceAndEndItEarly();
    publishAgainWithLineOneVacant();
    reviseForANewTimetable(folder);

    browser.signInForTheFirstTime(auditor);
    findBothVersions();
    askWhoWasPlanned();
  }

  private void setUpDepotAndAccounts(Path folder) throws IOException {
    Path file = Files.write(folder.resolve("depot.json"), ScenarioFile.write(scenario));
    depot =
        browser
            .signInAsAdmin()
            .click("Other ways to start")
            .upload("Scenario file", file)
            .click("Upload")
            .id("depot");
    String staff =
        IntStream.rangeClosed(2, DRIVERS)
            .mapToObj(rank -> "S%d,Driver %d,%d".formatted(rank, rank, rank))
            .collect(joining("\n", "Staff number,Name,Seniority\nS1," + ANA + ",1\n", "\n"));
    browser
        .open("staff/import.xhtml?depot=" + depot)
        .upload("File", Files.writeString(folder.resolve("staff.csv"), staff))
        .click("Preview")
        .click("Import");

    newAccount(manager, "Manager")
        .click(browser.all("input[type=checkbox][value='" + depot + "']").get(0))
        .click("Create the account");
    newAccount(auditor, "Auditor").click("Create the account");
  }

  private Browser newAccount(String username, String role) {
    return browser
        .open("admin/account.xhtml")
        .type("Username", username)
        .type("First password", Caller.FIRST_PASSWORD)
        .choose("Role", role);
  }

  private void publishTheFirstVersion() {
    assertThat(browser.click("Publish this plan").text()).contains("will be published as vacant");
    browser
        .click("Give out lines")
        .click("Give out by seniority")
        .click("Change line 1")
        .assertAccessible();
    browser
        .choose(
            "Driver of line 1",
            browser.all("option").stream()
                .map(WebElement::getText)
                .filter(label -> label.startsWith(ANA))
                .findFirst()
                .orElseThrow())
        .click("Save");
    assertThat(browser.click("Review and publish").assertAccessible().text())
        .contains("Every line has a driver");
    assertThat(browser.type("Note", "Winter roster").click("Publish").text())
        .contains("Version 1 is published", "Winter roster", ANA);
  }

  private void recordAnAbsenceAndEndItEarly() {
    browser
        .click("Day sheet")
        .click("Record an absence")
        .assertAccessible()
        .choose("Driver", ANA + " (S1)")
        .type("Last day", day(13));
    browser.click("Propose cover").assertAccessible();
    assertThat(browser.click("Accept").text()).contains("Give a reason");
    assertThat(browser.type("Reason", "Influenza").click("Accept").assertAccessible().text())
        .contains("The amendment is saved", "Amended", "Sickness");

    assertThat(browser.click("Month").click("With changes").assertAccessible().text())
        .contains(ANA, "Away•");

    browser
        .click("Day")
        .click("End " + ANA)
        .assertAccessible()
        .type("First day back", day(7))
        .click("Show the changes");
    assertThat(browser.type("Reason", "Recovered").click("Accept").text())
        .contains("The amendment is saved");
    assertThat(browser.click("Day after").text()).doesNotContain("Sickness");

    browser.click(browser.all("a[href^=reassign]").get(0)).assertAccessible().click("Cancel");
    browser.click("Swap days").choose("Driver", "Driver 2 (S2)");
    assertThat(browser.assertAccessible().field("Swaps with").getText())
        .doesNotContain("Driver 2 (S2)");
  }

  private void publishAgainWithLineOneVacant() {
    browser
        .open("publishing/publish.xhtml?depot=" + depot)
        .click("Give out lines")
        .click("Change line 1")
        .choose("Driver of line 1", "Vacant")
        .click("Save");
    browser.click("Review and publish").type("Effective date", day(14)).click("Review this date");
    assertThat(browser.text())
        .contains(
            "This plan has been published", "It supersedes version 1", "Line 1 has no driver", ANA);
    assertThat(browser.type("Note", "Ana has moved").click("Publish").text())
        .contains("Version 2 is published");
    assertThat(browser.click("Withdraw").assertAccessible().text())
        .contains("Version 1 will be in force");
  }

  private void reviseForANewTimetable(Path folder) throws IOException {
    browser.click("Plan").click("New timetable from a date");
    assertThat(
            browser.type("First day of the new timetable", day(-60)).click("Use this date").text())
        .contains("cannot change a day that has begun");
    browser
        .type("First day of the new timetable", day(21))
        .click("Use this date")
        .click("Import the changed sheets");
    String sheet =
        """
        Duty,Place,Start,End,Work
        SU001,Cochera Norte,07:34,15:29,7:25
        SU002,Cochera Norte,13:56,21:53,7:37
        SU009,Plaza Mayor,06:08,13:34,7:26
        """;
    browser
        .all("input[type=file]")
        .get(0)
        .sendKeys(Files.writeString(folder.resolve("sunday.csv"), sheet).toString());
    assertThat(browser.waitFor("sunday.csv").click("Import").assertAccessible().text())
        .contains("This revises version 2", "sunday");

    browser
        .click("Revise the roster")
        .waitFor("This plan revises version 2")
        .click("See who is disturbed");
    assertThat(browser.text())
        .contains("another duty or another day off", "It supersedes version 2");
    assertThat(browser.click("All days").waitFor("What changes").assertAccessible().text())
        .contains("Another duty");
  }

  private void findBothVersions() throws IOException {
    browser.open("publishing/history.xhtml?depot=" + depot).assertAccessible();
    assertThat(browser.text()).contains("Winter roster", "Ana has moved", manager);

    browser.click("Version 1").click("Check again").assertAccessible();
    assertThat(browser.text())
        .contains("intact and lawful", "Superseded by version 2", ANA)
        .doesNotContain("Withdraw");
    assertThat(browser.click("Duties and calendar").assertAccessible().text()).contains("WE001");
    assertThat(browser.click("Rules and settings").assertAccessible().text()).contains("10 s");
    assertThat(ScenarioFile.read(browser.click("Download").download("Scenario (JSON)")).calendar())
        .isEqualTo(scenario.calendar());

    assertThat(browser.click("History").click("Compare").assertAccessible().text())
        .contains(ANA, "Vacant line 1");
    assertThat(browser.click("Amendments").assertAccessible().text())
        .contains("Influenza", "Recovered", manager);
    assertThat(browser.open("publishing/absence.xhtml?depot=" + depot).text())
        .contains("Not for this account");
  }

  private void askWhoWasPlanned() {
    browser
        .open("publishing/planned.xhtml?depot=" + depot)
        .choose("Driver", ANA + " (S1)")
        .type("On the date", day(20))
        .click("Answer");
    assertThat(browser.assertAccessible().text()).contains("Version 2", ANA + " had no duty");
    assertThat(browser.type("As known on", day(-60)).click("Answer").text())
        .contains("no version was in force");
  }

  private String day(int day) {
    return scenario.dates().first().plusDays(day).toString();
  }
}
