package org.cuadrante.web.duties;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cuadrante.formats.Damage;
import org.cuadrante.formats.Samples;
import org.cuadrante.formats.text.Encodings;
import org.cuadrante.testing.BrowserTest;
import org.cuadrante.testing.Journeys;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages of duties, from a messy sheet to an edited table. */
class DutyPagesIT extends BrowserTest {
  private DutyPages pages;

  @BeforeEach
  void openADepot() {
    pages = new DutyPages(browser, Journeys.upload(browser.signInAsAdmin(), "tiny-4-1"));
  }

  @Test
  void aSheetIsCorrectedImportedEditedAndExported(@TempDir Path folder) throws IOException {
    String sheet =
        "Servicios\n\nJornada;Lugar;Inicio;Fin;Horas\n<b>1</b>;39-Estación;5h30;13:30;7.35\n002;39A-Estación;0:57;6:30;5.30\n";
    pages.preview(Files.write(folder.resolve("SAT_2027.csv"), sheet.getBytes(Encodings.WINDOWS)));
    assertThat(browser.text()).contains("could be 7:21 or 7:35", "night duty 24:57 to 30:30");
    browser
        .assertAccessible()
        .click("hours and minutes (7.35 or 735 is 7:35)")
        .waitFor("2 duties of “saturday” will be removed");
    assertThat(pages.applyImport().listed()).containsExactly("<b>1</b>", "002");

    browser
        .click("Edit duty 002")
        .type("Work time", "9:00")
        .click("Save")
        .waitFor("is longer than the 5:33")
        .assertAccessible();
    browser
        .type("Work time", "5:00")
        .click("Save")
        .waitFor("Duty 002 is saved")
        .sortBy("Work time");
    assertThat(pages.listed()).containsExactly("002", "<b>1</b>");
    assertThat(browser.assertAccessible().text())
        .contains("2 duties in this list, with 12:35 hours");
    browser.type("Search the duties", "39a-estacion").waitFor("1 duty in this list, with 5:00");
    browser.click("Edit duty 002").type("Work time", "5:10").click("Save").waitFor("with 5:10");
    assertThat(pages.listed()).containsExactly("002");

    browser
        .click("Review the places")
        .assertAccessible()
        .click("Merge as Estación")
        .waitFor("2 places are now one")
        .assertAccessible();
    pages.copy("saturday", "holiday");
    String export = new String(browser.download("Export as CSV"), UTF_8);
    assertThat(export)
        .contains(
            "saturday,\"=\"\"002\"\"\",Estación,24:57,30:30,05:10",
            "holiday,<b>1</b>,Estación,05:30,13:30,07:35");
  }

  @Test
  void aTodsFeedIsImportedWithItsBreaksUnpaid(@TempDir Path folder) throws IOException {
    browser
        .open("depot/tods.xhtml?depot=" + pages.depot())
        .upload(
            "Files of the feed",
            Files.write(folder.resolve("feed.zip"), Damage.zip(Samples.todsFeed())));
    browser.click(browser.field("Break")).assertAccessible();
    assertThat(pages.applyImport().listed()).containsExactly("1", "2");
    assertThat(browser.text()).contains("school + week", "North Garage 05:50 14:00 7:40");
  }
}
