package org.cuadrante.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Rule;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Uses the pages as a person does: by the words on buttons, links and labels. */
public final class Browser {

  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("cuadrante.patience", 120));

  /**
   * PrimeFaces keeps a request that has a delay out of its queue until the delay is over. Such
   * requests are counted here, or an answer could move a button just as it is being clicked.
   */
  private static final String AT_REST =
      """
      const queue = window.PrimeFaces?.ajax.Queue;
      if (queue && window.delayed === undefined) {
        window.delayed = 0;
        const offer = queue.offer;
        queue.offer = request => {
          offer.call(queue, request);
          if (request.delay) {
            window.delayed++;
            setTimeout(() => window.delayed--, request.delay);
          }
        };
      }
      return document.readyState === 'complete' && !window.leaving && !window.delayed
          && (!queue || queue.isEmpty());
      """;

  /** A button fades back in after its request, and has less contrast until it has. */
  private static final String FADED_IN =
      "return !document.querySelector('.ui-state-loading') && !document.getAnimations().some(each => each instanceof CSSTransition)";

  /**
   * A form is sent a moment after its click has returned, so its submit event counts as leaving.
   */
  private static final String BEFORE_A_CLICK =
      """
      arguments[0].scrollIntoView({block: 'center', inline: 'center'});
      const leave = event => {
        if (!event.defaultPrevented) {
          window.leaving = true;
          setTimeout(() => window.leaving = false, 3000);
        }
      };
      window.addEventListener('submit', leave);
      window.addEventListener('beforeunload', leave);
      """;

  private final ChromeDriver driver = Chromium.driver();
  private final URL base;

  Browser(URL base) {
    this.base = base;
    driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    resize(1400, 900);
  }

  /** For what the other methods cannot do. */
  public ChromeDriver driver() {
    return driver;
  }

  /** Opens an address within the application, given without its leading slash. */
  public Browser open(String address) {
    driver.get(base + address);
    return settle();
  }

  public Browser signInAsAdmin() {
    return signIn("admin", DeployedTest.ADMIN_PASSWORD);
  }

  public Browser signIn(String username, String password) {
    driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    return open("sign-in.xhtml")
        .type("Username", username)
        .type("Password", password)
        .click("Sign in");
  }

  /** Signs in with {@link Caller#FIRST_PASSWORD}, and replaces it by {@link Caller#PASSWORD}. */
  public Browser signInForTheFirstTime(String username) {
    return signIn(username, Caller.FIRST_PASSWORD)
        .type("New password", Caller.PASSWORD)
        .type("The same again", Caller.PASSWORD)
        .click("Set the password");
  }

  /**
   * Clicks the first visible link, button or summary that reads so, preferring the page to its
   * frame.
   */
  public Browser click(String words) {
    String control =
        "//*[self::a or self::button or self::summary or self::input][normalize-space(.)=%1$s or @value=%1$s or @aria-label=%1$s]"
            .formatted(quoted(words));
    return click(await(words, () -> visible("//main" + control).or(() -> visible(control))));
  }

  public Browser click(WebElement element) {
    driver.executeScript(BEFORE_A_CLICK, element);
    element.click();
    return settle();
  }

  /** Opens the folded part of a page that has this heading. */
  public Browser unfold(String heading) {
    return click(await(heading, () -> visible("//summary/h2[.=" + quoted(heading) + "]")));
  }

  /** Sorts a table by the column with this heading, as somebody with no mouse does. */
  public Browser sortBy(String heading) {
    await(heading, () -> visible("//th[normalize-space(.)=" + quoted(heading) + "]"))
        .sendKeys(Keys.ENTER);
    return settle();
  }

  /** The input that has this label. */
  public WebElement field(String label) {
    WebElement found =
        await(label, () -> visible("//label[normalize-space(.)=" + quoted(label) + "]"));
    String target = found.getDomAttribute("for");
    return target == null
        ? found.findElement(By.cssSelector("input, select"))
        : driver.findElement(By.id(target));
  }

  public Browser type(String label, String text) {
    WebElement field = field(label);
    if ("date".equals(field.getDomAttribute("type"))) {
      driver.executeScript(
          "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('change', {bubbles: true}))",
          field,
          text);
    } else {
      field.sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
    }
    return settle();
  }

  public Browser choose(String label, String option) {
    new Select(field(label)).selectByVisibleText(option);
    return settle();
  }

  public Browser upload(String label, Path file) {
    field(label).sendKeys(file.toAbsolutePath().toString());
    return settle();
  }

  /** Clicks something that sends a file, and returns the file. */
  public byte[] download(String words) throws IOException {
    Files.createDirectories(Chromium.DOWNLOADS);
    Set<File> before = Set.of(Chromium.DOWNLOADS.toFile().listFiles());
    click(words);
    File file =
        await(
            "a download",
            () ->
                Stream.of(Chromium.DOWNLOADS.toFile().listFiles())
                    .filter(
                        each ->
                            !before.contains(each)
                                && !each.isHidden()
                                && !each.getName().endsWith(".crdownload"))
                    .findFirst());
    return Files.readAllBytes(file.toPath());
  }

  /** All that the page shows. */
  public String text() {
    return String.valueOf(driver.executeScript("return document.body.innerText"))
        .replaceAll("\\h+", " ")
        .replaceAll("\\s*\\n\\s*", "\n");
  }

  public Browser waitFor(String words) {
    await(words, () -> Optional.of(text()).filter(text -> text.contains(words)));
    return settle();
  }

  public List<WebElement> all(String cssSelector) {
    return driver.findElements(By.cssSelector(cssSelector));
  }

  /** A number in the page's address, such as that of the depot. */
  public long id(String parameter) {
    return Long.parseLong(
        driver.getCurrentUrl().replaceFirst(".*[?&]" + parameter + "=(\\d+).*", "$1"));
  }

  public Browser resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    return this;
  }

  /** Fails if the page as it stands breaks one of axe's WCAG A or AA rules. */
  public Browser assertAccessible() {
    awaitScript("transitions to end", FADED_IN);
    List<Rule> broken =
        new AxeBuilder()
            .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"))
            .setLegacyMode(true)
            .analyze(driver)
            .getViolations();
    assertThat(broken.stream().map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml()))
        .as("axe on " + driver.getCurrentUrl())
        .isEmpty();
    return this;
  }

  private Browser settle() {
    awaitScript("the page to come to rest", AT_REST);
    return this;
  }

  private void awaitScript(String what, String condition) {
    await(
        what,
        () -> Optional.ofNullable(driver.executeScript(condition)).filter(Boolean.TRUE::equals));
  }

  private Optional<WebElement> visible(String xpath) {
    return driver.findElements(By.xpath(xpath)).stream()
        .filter(WebElement::isDisplayed)
        .findFirst();
  }

  private <T> T await(String what, Supplier<Optional<T>> attempt) {
    return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(100))
        .ignoring(WebDriverException.class)
        .withMessage(
            () ->
                "waiting for “"
                    + what
                    + "” at "
                    + driver.getCurrentUrl()
                    + ", which shows:\n"
                    + text())
        .until(unused -> attempt.get().orElse(null));
  }

  private static String quoted(String words) {
    return words.contains("'") ? '"' + words + '"' : "'" + words + "'";
  }
}
