package org.cuadrante.web.depot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadrante.formats.Samples;
import org.cuadrante.formats.json.PlanFile;
import org.cuadrante.formats.json.ScenarioFile;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Plan;
import org.cuadrante.model.RestRatio;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.check.PlanCheck;
import org.cuadrante.testing.BrowserTest;
import org.cuadrante.testing.Journeys;
import org.cuadrante.web.duties.DutyPages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a depot's spreadsheets to a lawful plan, in the browser alone. */
class DepotFromNothingIT extends BrowserTest {
  private static final List<String> HEADINGS = List.of("Duty", "Place", "Start", "End");
  private static final String MESSY_CSV =
      """
      Cochera de prueba: jornadas de invierno;;;;

      Jornada;Lugar;Inicio;Fin;Horas
      001;Estación;5h30;13:15;7,5
      002;ESTACIÓN ;0630;14:15;7,5

      003;estación;14:00;21:45;7,5
      004;Estación;16:40;00:25;7,5
      """;

  @Test
  void oneShiftWithTwoSeasonsAndRegionalHolidays(@TempDir Path folder) throws IOException {
    browser.signInAsAdmin().click("New depot").assertAccessible();
    DutyPages duties = create("One a day");
    browser.assertAccessible();
    Workbook workbook = new XSSFWorkbook();
    sheet(workbook, "Saturday", "06:00", "14:30", "16:00");
    sheet(workbook, "Sunday", "07:00", "15:00");
    sheet(workbook, "Summer weekday", "06:00", "06:45", "14:15", "16:15");
    duties.importFiles(
        Files.writeString(
            folder.resolve("Laborable.csv"), MESSY_CSV, Charset.forName("windows-1252")),
        Files.write(folder.resolve("others.xlsx"), Samples.saved(workbook)));
    duties.copy("Sunday", "Holiday");
    assertThat(browser.click("Overview").text()).contains("No date uses Summer weekday");

    browser
        .click("Open the calendar")
        .click("Dates and seasons")
        .click("Add a season")
        .assertAccessible()
        .type("Name", "Summer")
        .type("First date", "2027-07-01")
        .type("Last date", "2027-08-31")
        .choose("Monday", "Summer weekday")
        .click("Save")
        .waitFor("The calendar is saved");
    Scenario scenario = generateSolveAndCheck(duties.depot());

    assertThat(scenario.periodType("Weekday").orElseThrow().duties())
        .contains(new Duty("004", "Estación", 1000, 1465, 450));
    assertThat(scenario.calendar())
        .hasSize(122)
        .containsEntry(LocalDate.of(2027, 6, 23), List.of("Weekday"))
        .containsEntry(LocalDate.of(2027, 7, 2), List.of("Summer weekday"))
        .containsEntry(LocalDate.of(2027, 9, 11), List.of("Holiday"));
    browser.open("depot/leave.xhtml?depot=" + duties.depot());
    browser.click("See which lines take each turn in the latest plan.");
    assertThat(browser.all(".tabs [aria-current=page]").get(0).getText()).isEqualTo("Leave");
    assertThat(browser.click("Overview").text()).contains("Up to date");
    duties.importFiles(
        Files.writeString(
            folder.resolve("Laborable.csv"), MESSY_CSV + "005;Estación;08:00;15:45;7,5\n"));
    assertThat(browser.click("Overview").assertAccessible().text())
        .contains("The latest plan is out of date");
  }

  @Test
  void twoShifts(@TempDir Path folder) throws IOException {
    browser.signInAsAdmin().click("New depot");
    DutyPages duties = create("Morning and afternoon");
    Workbook workbook = new XSSFWorkbook();
    sheet(workbook, "Weekday M", "05:30", "06:00", "06:30");
    sheet(workbook, "Weekday A", "13:30", "14:00", "14:30");
    for (String day : List.of("Saturday", "Sunday", "Holiday")) {
      sheet(workbook, day + " M", "06:00", "07:00");
      sheet(workbook, day + " A", "14:00");
    }
    duties.importFiles(Files.write(folder.resolve("duties.xlsx"), Samples.saved(workbook)));

    Scenario scenario = generateSolveAndCheck(duties.depot());

    assertThat(scenario.restRatio()).isEqualTo(new RestRatio(9, 14));
    assertThat(scenario.calendar())
        .containsEntry(LocalDate.of(2027, 9, 11), List.of("Holiday M", "Holiday A"));
    assertThat(scenario.patterns())
        .allSatisfy(pattern -> assertThat(pattern.cycle()).contains("M", "A"));
  }

  private DutyPages create(String shifts) {
    browser
        .type("Name", "From nothing")
        .choose("Time zone", "Europe/Madrid")
        .choose("Shifts", shifts)
        .type("First date", "2027-06-01")
        .type("Last date", "2027-09-30")
        .choose("Country", "Spain")
        .choose("Region", "Catalonia")
        .click("Create the depot")
        .waitFor("Next: import your duties");
    return new DutyPages(browser, browser.id("depot"));
  }

  /** Returns the scenario that the run was given. */
  private Scenario generateSolveAndCheck(long depot) throws IOException {
    browser
        .click("Overview")
        .click("Generate patterns")
        .click("Generate")
        .click("Use these patterns")
        .waitFor("patterns were added");
    browser.click("Overview").waitFor("Ready to plan");
    Journeys.solve(browser, depot);
    browser.click("Details and files");
    Scenario scenario = ScenarioFile.read(browser.download("Download its scenario"));
    Plan plan = PlanFile.read(browser.download("Download the plan"));

    assertThat(scenario.rules().reliefMustFit()).isTrue();
    assertThat(PlanCheck.faults(scenario, plan)).isEmpty();
    assertThat(plan.regulars()).isNotEmpty();
    return scenario;
  }

  /** A sheet of duties that are 7:30 long. */
  private static void sheet(Workbook workbook, String name, String... starts) {
    Stream<List<String>> rows =
        IntStream.range(0, starts.length)
            .mapToObj(
                row ->
                    List.of(
                        "X" + row,
                        "Estación",
                        starts[row],
                        LocalTime.parse(starts[row]).plusMinutes(450).toString()));
    Samples.withSheet(
        workbook, name, Stream.concat(Stream.of(HEADINGS), rows).toArray(List<?>[]::new));
  }
}
