package org.cuadrante.testing;

import java.nio.file.Path;

/** Stretches of the manager's work that several browser tests go through. */
public final class Journeys {

  private Journeys() {}

  /** Uploads one of the tests' scenario files, and returns the new depot's id. */
  public static long upload(Browser browser, String scenario) {
    return browser
        .open("index.xhtml")
        .click("Other ways to start")
        .upload("Scenario file", Path.of("src/test/resources/scenarios", scenario + ".json"))
        .click("Upload")
        .id("depot");
  }

  /** Solves a depot, stays on its plan, and returns the run's id. */
  public static long solve(Browser browser, long depot) {
    browser
        .open("plan/runs.xhtml?depot=" + depot)
        .choose("Time limit", "10 seconds")
        .click("Solve");
    return browser.waitFor("Publish this plan").id("run");
  }
}
