package org.cuadrante.access;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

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

  /** Whether a page shows one depot, which its address names. */
  public static boolean belongsToADepot(String page) {
    return page.matches("(depot|plan|staff|publishing)/.*") && !page.equals("depot/new.xhtml");
  }
}
