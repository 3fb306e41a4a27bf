package org.cuadrante.testing;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** One headless Chromium for all browser tests, from the programs that are on PATH. */
final class Chromium {

  static final Path DOWNLOADS = Path.of("target", "downloads").toAbsolutePath();

  private static ChromeDriver driver;

  private Chromium() {}

  /** Without Chromium, says so and skips the test; in CI it fails it. */
  static synchronized ChromeDriver driver() {
    if (driver == null) {
      Optional<File> browser = onPath("chromium").or(() -> onPath("chromium-browser"));
      Optional<File> service = onPath("chromedriver");
      if (browser.isEmpty() || service.isEmpty()) {
        skip("Browser test SKIPPED: chromium and chromedriver are not both on PATH.");
      }
      driver =
          new ChromeDriver(
              new ChromeDriverService.Builder()
                  .usingDriverExecutable(service.orElseThrow())
                  .build(),
              options(browser.orElseThrow()));
      Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
    }
    return driver;
  }

  private static void skip(String reason) {
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      Assertions.fail(reason + " In CI that is a failure.");
    }
    System.err.println(reason);
    Assumptions.abort(reason);
  }

  private static ChromeOptions options(File browser) {
    ChromeOptions options = new ChromeOptions().setBinary(browser);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--accept-lang=en-GB",
        "--lang=en-GB");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox"); // Chromium will not start as root with its sandbox on.
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            DOWNLOADS.toString(),
            "credentials_enable_service",
            false));
    return options;
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
