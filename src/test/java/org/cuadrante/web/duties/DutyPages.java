package org.cuadrante.web.duties;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import org.cuadrante.testing.Browser;
import org.openqa.selenium.WebElement;

/** What a manager does on the pages of duties, for the browser tests. */
public record DutyPages(Browser browser, long depot) {

  public DutyPages open(String periodType) {
    browser.open(
        "depot/duties.xhtml?depot=" + depot + "&type=" + URLEncoder.encode(periodType, UTF_8));
    return this;
  }

  /** Opens the import page and gives it files, leaving their preview on the screen. */
  public DutyPages preview(Path... files) {
    browser.open("depot/import.xhtml?depot=" + depot);
    for (Path file : files) {
      browser.upload("Duty sheets", file).waitFor(file.getFileName().toString());
    }
    return this;
  }

  /**
   * In a preview, sends the rows of a file (named without its extension) or of a sheet to a period
   * type.
   */
  public DutyPages send(String label, String periodType) {
    browser.choose("“" + label + "” goes to", periodType);
    return this;
  }

  public DutyPages applyImport() {
    browser.click("Import").waitFor("Duties imported");
    return this;
  }

  /** For files whose names, sheets or period-type column say where their duties go. */
  public DutyPages importFiles(Path... files) {
    return preview(files).applyImport();
  }

  /** Adds a period type to a depot with one shift. */
  public DutyPages addType(String name) {
    open("");
    browser
        .click("Add a kind of day")
        .type("Name", name)
        .click("Save")
        .waitFor("“" + name + "” is saved");
    return this;
  }

  public DutyPages copy(String fromType, String toType) {
    open(toType);
    browser
        .click("Copy from another kind of day")
        .choose("Copy the duties of", fromType)
        .click("Copy")
        .waitFor("copied from");
    return this;
  }

  /** The numbers of the duties in the table, from the top. */
  public List<String> listed() {
    return browser.all(".duty-rows tbody b").stream().map(WebElement::getText).toList();
  }
}
