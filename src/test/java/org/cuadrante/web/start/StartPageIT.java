package org.cuadrante.web.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cuadrante.testing.BrowserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Signing in, and getting a first depot. */
class StartPageIT extends BrowserTest {

  @Test
  void aStrangerIsLedToTheSignInAndThenToThePageAskedFor() {
    browser.open("index.xhtml?from=bookmark").assertAccessible();
    browser.type("Username", "admin").type("Password", ADMIN_PASSWORD).click("Sign in");

    assertThat(browser.driver().getCurrentUrl()).endsWith("/index.xhtml?from=bookmark");
    browser.assertAccessible();
  }

  @Test
  void theDemoComesWithItsStaffAndIsReadyToPlan() {
    browser.signInAsAdmin().click("Load the demo depot");

    assertThat(browser.click("Overview").assertAccessible().text())
        .contains(
            "Nothing blocks a plan.",
            "one weekend off in 4",
            "4 terms",
            "48:00 a week over 17 weeks",
            "30 days each");
    assertThat(browser.click("Drivers").text()).contains("Ana Ejemplo");
  }

  @Test
  void aBadScenarioIsRefusedBesideItsFieldInTheReadersLanguage(@TempDir Path folder)
      throws IOException {
    String sound = Files.readString(Path.of("src/test/resources/scenarios/tiny-4-1.json"));
    Path file =
        Files.writeString(
            folder.resolve("bad.json"),
            sound.replace("tiny-4-1", "Never stored").replace("14:15", "04:15"));

    browser
        .signInAsAdmin()
        .click("Español")
        .click("Otras formas de empezar")
        .upload("Archivo de escenario", file)
        .click("Subir");

    assertThat(browser.text()).contains("jornada «WE001»", "04:15", "06:17");
    assertThat(browser.assertAccessible().open("index.xhtml").text())
        .doesNotContain("Never stored");
  }
}
