package org.cuadrante.web.depot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.cuadrante.formats.json.ScenarioFile;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.testing.Browser;
import org.cuadrante.testing.BrowserTest;
import org.cuadrante.testing.Journeys;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

/** Editing a depot's calendar, holidays, patterns, rules and settings. */
class DepotPagesIT extends BrowserTest {
  private long depot;

  @BeforeEach
  void uploadDepot() {
    depot = Journeys.upload(browser.signInAsAdmin(), "tiny-4-1");
  }

  @Test
  void datesAreChangedByPointerAndByKeyboardAndHolidaysByHandAndFromAFile() throws IOException {
    open("calendar").assertAccessible().click(day("2027-03-22"));
    new Actions(browser.driver())
        .keyDown(Keys.SHIFT)
        .sendKeys(Keys.ARROW_RIGHT)
        .keyUp(Keys.SHIFT)
        .perform();
    browser.choose("Kind of day", "saturday").click("Apply");
    day("2027-04-11").sendKeys(Keys.ENTER);
    assertThat(browser.click("Leave out").text()).contains("27 dates to plan");

    open("seasons")
        .assertAccessible()
        .type("Last date", "2027-05-31")
        .click("Save the dates")
        .waitFor("The calendar is saved");
    open("holidays")
        .upload("Calendar file", Path.of("src/test/resources/holidays/town.ics"))
        .click("Load the file")
        .waitFor("Check these against the official calendar")
        .assertAccessible()
        .click("Save the ticked holidays")
        .waitFor("from a file");
    browser
        .choose("On a Saturday", "No service")
        .click("Save")
        .type("Name", "<b>Fair</b>")
        .type("Date", "2027-05-03")
        .click("Add");
    assertThat(browser.waitFor("<b>Fair</b>").assertAccessible().text())
        .contains("San Isidro, patrón");

    assertThat(downloaded().calendar())
        .containsEntry(LocalDate.of(2027, 3, 23), List.of("saturday"))
        .containsEntry(LocalDate.of(2027, 3, 24), List.of("weekday"))
        .containsEntry(LocalDate.of(2027, 5, 3), List.of("holiday"))
        .containsEntry(LocalDate.of(2027, 5, 15), List.of("no-service"))
        .doesNotContainKey(LocalDate.of(2027, 4, 11));
  }

  @Test
  void aPatternIsPaintedAndRotatedAndOneThatBreaksTheRulesIsKeptForMending() throws IOException {
    open("patterns")
        .assertAccessible()
        .click("Paint a pattern")
        .type("Name", "Rota")
        .click("Add a week");
    browser.click("Week 1, Saturday: off").click("Week 1, Sunday: off").assertAccessible();
    assertThat(browser.click("Save").text()).contains("7 days in a row");

    browser
        .click("Week 1, Wednesday: D")
        .click("Week 2, Tuesday: D")
        .click("Save")
        .waitFor("“Rota” is saved");
    browser
        .click(
            browser.driver().findElement(By.xpath("//tr[th='Rota']//button[.='Add its rotation']")))
        .waitFor("One pattern was added");
    browser.click("Delete A1").click("Yes, delete it").waitFor("“A1” is deleted");
    open("generate-patterns").click("Generate").assertAccessible();

    List<Pattern> patterns = downloaded().patterns();
    assertThat(patterns).extracting(Pattern::cycle).endsWith("DD.DDDDD.DDD..", "D.DDD..DD.DDDD");
    assertThat(patterns).extracting(Pattern::id).doesNotContain("A1");
  }

  @Test
  void whatGeneratedPatternsPromiseBecomesTheRuleForTheReliefToo() throws IOException {
    open("generate-patterns").type("Most days in a row", "5").click("Generate");
    assertThat(browser.text())
        .contains("the relief included, has at most 5 days of work in a row, and one weekend");

    browser.click(browser.all("[id$=':replace']").get(0)).waitFor("patterns were added");

    assertThat(downloaded().rules())
        .extracting(Rules::maxConsecutiveDays, Rules::maxWeekendsInARow)
        .containsExactly(5, 3);
  }

  @Test
  void theFiguresFollowTheRulesAndALateSaveIsAConflict() {
    String first = browser.driver().getWindowHandle();
    open("rules")
        .assertAccessible()
        .type("Headcount", "3" + Keys.TAB)
        .waitFor("3 drivers are too few")
        .type("Headcount", "9" + Keys.TAB)
        .waitFor("9 drivers,");

    browser.driver().switchTo().newWindow(WindowType.TAB);
    open("rules")
        .type("Rest between duties", "11:00" + Keys.TAB)
        .click("Save")
        .waitFor("The rules are saved");
    browser.driver().close();
    browser.driver().switchTo().window(first);

    assertThat(browser.click("Save").text()).contains("Somebody else changed this");
    assertThat(browser.field("Headcount").getDomProperty("value")).isEqualTo("9");
  }

  @Test
  void aDepotIsRenamedCopiedForNextYearAndArchived() {
    open("settings")
        .assertAccessible()
        .type("Name", "North")
        .click("Save")
        .waitFor("The settings are saved");
    browser
        .click("Archive this depot")
        .waitFor("This depot is archived")
        .choose("The copy is for", "Next year")
        .click("Make the copy");

    assertThat(browser.waitFor("a year later").text()).contains("North (copy)", "15 Mar 2028");
    assertThat(open("patterns").text()).doesNotContain("Paint a pattern");
  }

  @Test
  void aNameIsAllThatANewDepotNeeds() {
    browser
        .open("depot/new.xhtml")
        .choose("Country", "Spain")
        .choose("Country", "None")
        .type("Name", "Bare")
        .click("Create the depot");

    assertThat(browser.waitFor("Next: import your duties").text()).contains("None in these dates");
    assertThat(
            browser
                .open("depot/generate-patterns.xhtml?depot=" + browser.id("depot"))
                .click("Generate")
                .text())
        .contains("Import the duties first");
  }

  @Test
  void theHolidaysOfANewDepotAndOfNewDatesAreListedToBeConfirmed() {
    browser
        .open("depot/new.xhtml")
        .choose("Country", "Spain")
        .type("Name", "Checked")
        .type("First date", "2027-01-01")
        .type("Last date", "2027-01-31")
        .click("Create the depot")
        .waitFor("Check these against the official calendar")
        .assertAccessible();
    browser
        .click(browser.all("#offer input[type=checkbox]").get(1))
        .click("Save the ticked holidays");
    assertThat(browser.waitFor("The calendar is saved").text())
        .contains("Next: import your duties")
        .doesNotContain("official calendar");

    browser
        .open("depot/seasons.xhtml?depot=" + browser.id("depot"))
        .type("Last date", "2027-05-31")
        .click("Save the dates");
    assertThat(browser.waitFor("Check these against the official calendar").text())
        .contains("You removed it earlier", "1 May 2027");
    assertThat(browser.click("Check later").text()).doesNotContain("official calendar");
  }

  private Browser open(String page) {
    return browser.open("depot/" + page + ".xhtml?depot=" + depot);
  }

  private WebElement day(String date) {
    return browser.all("[data-date='" + date + "']").get(0);
  }

  private Scenario downloaded() throws IOException {
    return ScenarioFile.read(open("settings").download("Download"));
  }
}
