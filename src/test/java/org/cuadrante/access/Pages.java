package org.cuadrante.access;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cuadrante.api.ApiClient;
import org.cuadrante.api.DepotScript;

/** The application's pages, found by listing their files, so that a new one cannot be forgotten. */
public final class Pages {

  private static final Path ROOT = Path.of("src/main/webapp");

  private Pages() {}

  public static List<String> all() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT)) {
      return files
          .map(file -> ROOT.relativize(file).toString().replace(File.separatorChar, '/'))
          .filter(
              page ->
                  page.endsWith(".xhtml")
                      && !page.startsWith("WEB-INF/")
                      && !page.startsWith("resources/"))
          .sorted()
          .toList();
    }
  }

  /** Every parameter but the depot that a page may need, for a roster with an absence under way. */
  public static String ids(ApiClient browser, DepotScript.Published roster) {
    LocalDate monday = DepotScript.soon().with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY));
    String daySheet =
        browser.get("publishing/today.xhtml?depot=" + roster.script().depot()).expect(200).text();
    String absence =
        Pattern.compile("absence=\\d+")
            .matcher(daySheet)
            .results()
            .findFirst()
            .orElseThrow()
            .group();
    return "&run=%1$d&first=%1$d&second=%1$d&line=1&version=%2$d&driver=%3$d&date=%4$s&type=Weekday&duty=We1&%5$s"
        .formatted(roster.run(), roster.publication(), roster.driver(), monday, absence);
  }

  /** Whether a page shows one depot, which its address names. */
  public static boolean belongsToADepot(String page) {
    return page.matches("(depot|plan|staff|publishing)/.*") && !page.equals("depot/new.xhtml");
  }
}
