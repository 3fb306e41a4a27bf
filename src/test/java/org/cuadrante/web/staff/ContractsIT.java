package org.cuadrante.web.staff;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cuadrante.api.ApiClient;
import org.cuadrante.api.DepotScript;
import org.cuadrante.testing.BrowserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;

class ContractsIT extends BrowserTest {

  @Test
  void aPartTimerAndAQualificationGoFromTheStaffListToTheRoster(@TempDir Path folder)
      throws IOException {
    ApiClient api = new ApiClient(base).as("admin", ADMIN_PASSWORD);
    LocalDate first = DepotScript.soon();
    DepotScript script =
        DepotScript.blank(api, "Contracts " + UUID.randomUUID(), first, first.plusDays(27))
            .withDuties(4, 0)
            .withPatterns();
    JsonNode staff = script.importStaff(9);
    String rows =
        IntStream.rangeClosed(3, 9)
            .mapToObj(
                number -> "S000" + number + ",Inés Muñoz " + number + ",,tram " + first + "\n")
            .collect(Collectors.joining());
    Path sheet =
        Files.writeString(
            folder.resolve("terms.csv"),
            "Staff number,Name,Contract,Qualifications\nS0001,Inés Muñoz 1,half <b>time</b>,Tram\n"
                + rows);

    theRouteReadsContractsOnlyWhenAsked(script);

    browser
        .signInAsAdmin()
        .open("staff/drivers.xhtml?depot=" + script.depot())
        .click("Contracts and qualifications");
    browser
        .click("Add a contract")
        .type("Name of the contract", "Half <b>time</b>")
        .type("Share of full time", "50%")
        .click("Save the contract")
        .waitFor("1/2 of full time")
        .click("Add a qualification")
        .type("Name of the qualification", "Tram")
        .type("Duties: Weekday", "We1, We9")
        .click("Save the qualification")
        .waitFor("has no duty “We9”")
        .type("Duties: Weekday", "We1, We2")
        .click("Save the qualification")
        .waitFor("Nobody yet")
        .click("Import a list")
        .upload("File", sheet)
        .click("Preview")
        .waitFor("Half <b>time</b> · Tram")
        .click("Import")
        .waitFor("8 drivers were imported")
        .click("Contracts and qualifications")
        .click("Half <b>time</b>")
        .waitFor("Delete the contract")
        .assertAccessible();
    browser
        .open("staff/driver.xhtml?depot=" + script.depot() + "&driver=" + staff.get(0).get("id"))
        .type("“Tram” is valid until", first.plusYears(1).toString())
        .click("Save contract and qualifications")
        .waitFor("was saved")
        .assertAccessible();

    makesTheScenario(script, staff, first);
    publishes(script);
  }

  private static void theRouteReadsContractsOnlyWhenAsked(DepotScript script) {
    String sheet = "Staff number,Name,FTE\nS0001,Inés Muñoz 1,lots";
    script.api().post(script.path("drivers"), sheet).expect(200);
    assertThat(script.api().post(script.path("drivers?contracts=true"), sheet).text())
        .contains("Row 2", "is not a share");
  }

  private static void makesTheScenario(DepotScript script, JsonNode staff, LocalDate first) {
    ApiClient api = script.api();
    JsonNode scenario = api.read(script.path("scenario"));
    assertThat(scenario.get("contracts").findValuesAsText("id"))
        .containsExactly("Half <b>time</b>", "−Tram");
    assertThat(
            api.read(script.path("contracts/drivers/" + staff.get(0).get("id") + "/terms"))
                .toString())
        .contains(first.plusYears(1).toString());
    long posted = api.post("api/depots", api.get(script.path("scenario")).body()).expect(201).id();
    assertThat(api.read("api/depots/" + posted + "/scenario")).isEqualTo(scenario);
  }

  private void publishes(DepotScript script) {
    long run = script.solve(1);
    script.publish(run, Map.of());
    browser.open("publishing/lines.xhtml?depot=" + script.depot() + "&run=" + run);
    assertThat(
            browser.all("tr").stream()
                .map(WebElement::getText)
                .filter(row -> row.contains("Half <b>time</b>") || row.contains("−Tram")))
        .satisfiesExactly(
            half -> assertThat(half).contains("Muñoz 1"),
            noTram -> assertThat(noTram).contains("Muñoz 2"));
    browser
        .open("plan/run.xhtml?depot=" + script.depot() + "&run=" + run)
        .waitFor("part-time line");
    browser
        .open("depot/home.xhtml?depot=" + script.depot())
        .waitFor("theirs is valid only until")
        .assertAccessible();
  }
}
