package org.cuadrante.web.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.time.DayOfWeek;
import java.time.YearMonth;
import java.util.List;
import org.cuadrante.access.Secret;
import org.cuadrante.model.Preference;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.driver.MyPick;
import org.cuadrante.publishing.lines.LineFilter;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.Language;
import org.jspecify.annotations.Nullable;

/**
 * The driver's page of a pick, by private link or by sign-in. Its forms are plain ones that post to
 * the page itself, so that a link needs no script and no session. The filter stays in the address.
 */
@Named
@RequestScoped
public class MyPickPage {
  private static final List<String> FILTER =
      List.of("time", "place", "off", "leave", "order", "shown");

  @Inject private MyPick picks;
  @Inject private HttpServletRequest request;
  @Inject private Visit visit;
  @Inject private Language language;

  private @Nullable PickScreen screen;
  private List<Message> problems = List.of();

  static String path(@Nullable Secret link) {
    return link == null ? "/driver/pick.xhtml?" : LinkPaths.pick(link) + "&";
  }

  public void openByLink() {
    visit.byLink(this::open);
  }

  public void openByAccount() {
    visit.byAccount(this::open);
  }

  private void open() {
    if (visit.isAPost() && place()) {
      visit.goOnTo(
          getAddress()
              + (Address.text("add").isPresent() ? "#line-" + Address.id("add") : "#ranking"));
      return;
    }
    screen =
        picks
            .page(visit.link())
            .map(
                own ->
                    new PickScreen(
                        own,
                        filter(),
                        Address.optional("shown", Integer::valueOf).orElse(0),
                        Address.optional("line", Integer::valueOf).orElse(null),
                        language.getLocale()))
            .orElse(null);
  }

  /** A button names its line as "add" or "remove", or as "move" with the place to move it to. */
  private boolean place() {
    long pick = Address.id("pick");
    try {
      Address.optional("add", Integer::valueOf)
          .ifPresent(line -> picks.place(visit.link(), pick, line, Integer.MAX_VALUE));
      Address.optional("remove", Integer::valueOf)
          .ifPresent(line -> picks.place(visit.link(), pick, line, null));
      Address.optional("move", MyPickPage::lineAndPlace)
          .ifPresent(move -> picks.place(visit.link(), pick, move[0], move[1]));
      return true;
    } catch (InvalidInputException | ConflictException refused) {
      problems = refused.problems();
      return false;
    }
  }

  private static int[] lineAndPlace(String move) {
    int colon = Math.max(0, move.indexOf(':'));
    return new int[] {
      Integer.parseInt(move.substring(0, colon)), Integer.parseInt(move.substring(colon + 1))
    };
  }

  private static LineFilter filter() {
    return new LineFilter(
        Address.optional("time", Preference::valueOf).orElse(null),
        Address.text("place").orElse(null),
        Address.optional("off", DayOfWeek::valueOf).orElse(null),
        Address.optional("leave", YearMonth::parse).orElse(null),
        Address.optional("order", LineFilter.Order::valueOf).orElse(LineFilter.Order.NUMBER));
  }

  /** None if the link does not work, or the depot has no pick. */
  public @Nullable PickScreen getScreen() {
    return screen;
  }

  public List<Message> getProblems() {
    return problems;
  }

  public boolean isFiltered() {
    return FILTER.stream()
        .anyMatch(name -> !name.equals("shown") && Address.text(name).isPresent());
  }

  /** This page with its filter, ready for one more parameter. */
  public String getAddress() {
    return addressWith(FILTER);
  }

  public String showing(int lines) {
    return addressWith(FILTER.subList(0, FILTER.indexOf("shown"))) + "shown=" + lines;
  }

  private String addressWith(List<String> parameters) {
    return request.getContextPath()
        + path(visit.link())
        + parameters.stream()
            .flatMap(
                name ->
                    Address.text(name)
                        .map(value -> name + "=" + URLEncoder.encode(value, UTF_8) + "&")
                        .stream())
            .collect(joining());
  }
}
