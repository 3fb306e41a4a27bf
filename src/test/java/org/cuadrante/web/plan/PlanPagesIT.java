package org.cuadrante.web.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.cuadrante.formats.json.PlanFile;
import org.cuadrante.formats.json.ScenarioFile;
import org.cuadrante.model.Plan;
import org.cuadrante.model.check.PlanCheck;
import org.cuadrante.testing.BrowserTest;
import org.cuadrante.testing.Journeys;
import org.junit.jupiter.api.Test;

/** The main job, from the sign-in to History, and the choices that a plan leads on to. */
class PlanPagesIT extends BrowserTest {

  @Test
  void aNewUserSolvesTheDemoReadsItPublishesItAndFindsItInHistory() throws IOException {
    browser.signInAsAdmin().click("Other ways to start").click("Load the small example");
    assertThat(browser.assertAccessible().text())
        .contains("13 drivers at least, 10 of them regulars at most, 1,593:00 hours each");

    Journeys.solve(browser, browser.id("depot"));
    browser.assertAccessible().click("Mar");
    assertThat(browser.all(".grid tbody tr")).hasSize(13);
    assertThat(browser.all(".grid thead .holiday")).hasSize(3);
    browser.click("Hours").assertAccessible();
    assertThat(browser.all(".bars > span")).hasSize(13);
    browser
        .click("Why not more regulars?")
        .assertAccessible()
        .click("Details and files")
        .assertAccessible();
    Plan plan = PlanFile.read(browser.download("Download the plan"));
    assertThat(PlanCheck.faults(ScenarioFile.read(browser.download("Download its scenario")), plan))
        .isEmpty();

    browser.click("Publish this plan").click("Publish").waitFor("Version 1 is published");
    browser.click("History").click("Version 1");
    assertThat(browser.all(".grid tbody tr")).hasSize(plan.summary().headcount());
  }

  @Test
  void aRunGoesOnWhenThePageIsLeftAndKeepsItsBestPlanWhenStopped() {
    Journeys.upload(browser.signInAsAdmin(), "year-120-1");
    browser
        .click("More ways to solve")
        .type("Name", "<b>Long</b>")
        .choose("Time limit", "5 minutes")
        .click("Solve")
        .waitFor("Regulars so far")
        .assertAccessible();

    browser.click("All plans").waitFor("Solving").click("<b>Long</b>").click("Stop");

    assertThat(browser.waitFor("Publish this plan").text())
        .contains("The best found when it was stopped");
  }

  @Test
  void aPlanAboveTheHeadcountNamesTheCauseAndIsComparedWithOneWithin() throws IOException {
    Journeys.solve(browser, Journeys.upload(browser.signInAsAdmin(), "tiny-6-1"));
    assertThat(browser.text())
        .contains("This plan needs 9 drivers, and the headcount is 8.", "3 relief drivers");

    browser
        .click("Solve again within 8 drivers")
        .waitFor("Plan within the headcount")
        .waitFor("Publish this plan");
    assertThat(browser.text()).doesNotContain("This plan needs").contains("Hours run from");

    browser
        .click("Working life")
        .click(browser.all(".line-figures thead th").get(1))
        .assertAccessible();
    assertThat(browser.all(".line-figures tbody td:nth-child(2)"))
        .map(hours -> Integer.valueOf(hours.getText().replaceAll("\\D", "")))
        .hasSize(8)
        .isSorted();
    assertThat(browser.click("Download a draft").download("Wall roster (PDF)"))
        .startsWith("%PDF".getBytes(UTF_8));
    assertThat(browser.click("All plans").text())
        .contains("9 (headcount 8)", "8 (headcount 8)", "Out of date");
    assertThat(browser.click("Compare").assertAccessible().text())
        .contains("Relief must fit the headcount no yes");
  }

  @Test
  void aPointOfTheTradeoffOpensItsPlanWhoseListIsEditedAndPinned() {
    long depot = Journeys.upload(browser.signInAsAdmin(), "tiny-4-1");
    browser
        .click("More ways to solve")
        .click("Weigh regulars against equal hours")
        .waitFor("Each point is a whole plan")
        .assertAccessible();
    assertThat(browser.all(".tradeoff circle")).hasSize(4);

    browser.click(browser.all(".tradeoff circle").get(1)).click("Regular lines").assertAccessible();
    assertThat(browser.all(".grid tbody tr")).hasSize(2);

    browser
        .click("Edit")
        .choose("Pattern", "MonFri1")
        .choose("weekday", "WE001 · Cochera Norte · 06:17–14:15");
    browser.choose("saturday", "SA002 · Cochera Norte · 15:59–24:32").assertAccessible();
    assertThat(browser.text()).contains("Its starts run from", "never works “saturday”");
    browser.choose("saturday", "No duty").choose("sunday", "No duty").choose("holiday", "No duty");
    browser.waitFor("This line keeps every rule").click("Pin this line").waitFor("Valid");

    Journeys.solve(browser, depot);
    assertThat(browser.click("Regular lines").text()).containsOnlyOnce("Unpin");
    assertThat(browser.click("Unpin").text()).doesNotContain("Unpin");
    assertThat(browser.click("Pin").text()).containsOnlyOnce("Unpin");
  }
}
