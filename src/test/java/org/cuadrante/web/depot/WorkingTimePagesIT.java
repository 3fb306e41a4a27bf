package org.cuadrante.web.depot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.cuadrante.api.ApiClient;
import org.cuadrante.api.DepotScript;
import org.cuadrante.formats.json.ScenarioFile;
import org.cuadrante.model.LongRest;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.WorkLimit;
import org.cuadrante.testing.BrowserTest;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** A depot's working time, terms and leave, from their defaults to the manager's own. */
class WorkingTimePagesIT extends BrowserTest {

  @Test
  void aNewDepotStartsUnderItsCountrysLawAndEachRuleCanBeChanged() {
    browser
        .signInAsAdmin()
        .click("New depot")
        .type("Name", "Under a preset")
        .choose("Country", "Spain")
        .choose("Region", "Canary Islands")
        .type("First date", "2027-01-01")
        .type("Last date", "2027-12-31")
        .click("Create the depot")
        .waitFor("Next: import your duties");
    DepotScript script =
        new DepotScript(new ApiClient(base).as("admin", ADMIN_PASSWORD), browser.id("depot"));
    script.withDuties(30, 0).withPatterns();

    editRules(script);
    editLeave(script);

    Scenario scenario = ScenarioFile.read(script.api().get(script.path("scenario")).body());
    assertThat(scenario.timeZone()).hasToString("Atlantic/Canary");
    assertThat(scenario.rules().maxWeekendsInARow()).isEqualTo(3);
    assertThat(scenario.rules().workLimits())
        .containsExactly(new WorkLimit(1, 570), new WorkLimit(119, 48_960));
    assertThat(scenario.rules().longRests()).containsExactly(new LongRest(45 * 60, 6));
    assertThat(scenario.rules().maxDeviationMinutes()).isEqualTo(20 * 60);
    assertThat(scenario.terms())
        .containsExactly(LocalDate.of(2027, 7, 5), LocalDate.of(2027, 9, 6));
    assertThat(scenario.leave().get(0).turns().get(0).dates().length()).isEqualTo(21);
    assertThat(scenario.leave().get(1).turns().get(0).id()).isEqualTo("W2");
  }

  private void editRules(DepotScript script) {
    browser.open("depot/rules.xhtml?depot=" + script.depot()).assertAccessible();
    assertThat(browser.text()).contains("In use", "Leave adds").doesNotContain("regulars at most");
    browser
        .choose("Working time", "European Union, routes over 50 km")
        .click("Use its figures")
        .unfold("Limits on work and long rests")
        .unfold("Start times, equal hours and terms")
        .click("Remove limit on work 2")
        .click("Remove term 2")
        .type("At most", "6:00" + Keys.TAB)
        .type("Term 3 starts on", "2028-02-07")
        .click("Save")
        .assertAccessible();
    assertThat(besides("At most")).contains("nobody could drive it");
    assertThat(besides("Term 3 starts on")).contains("outside the dates");
    browser
        .type("At most", "9:30" + Keys.TAB)
        .type("Term 3 starts on", "2027-09-06")
        .type("Tolerance on hours", "20" + Keys.TAB)
        .click("Save")
        .waitFor("The rules are saved");
  }

  private void editLeave(DepotScript script) {
    browser.open("depot/leave.xhtml?depot=" + script.depot()).assertAccessible();
    assertThat(browser.text()).contains("12 turns of 15 days", "Drivers that leave adds");
    browser.type("Days taken in summer", "40").click("Generate");
    assertThat(besides("Days taken in summer")).contains("between 0 and the 30");
    browser.type("Days taken in summer", "21").click("Generate").waitFor("The leave is saved");
    assertThat(browser.text()).contains("a plan will probably need more drivers");

    browser
        .unfold("Blocks and turns")
        .type("Last date of Winter W1", "2027-06-01")
        .click("Save")
        .assertAccessible();
    assertThat(besides("Last date of Winter W1")).contains("overlaps turn “S1”");
    browser.click("Remove Winter W1").click("Save").waitFor("A turn includes its first and last");
  }

  /** All that stands in the same row as a field. */
  private String besides(String label) {
    return browser.field(label).findElement(By.xpath("..")).getText();
  }
}
