package org.cuadrante.web.driver;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuadrante.access.Secret;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.driver.MyRequests;
import org.cuadrante.publishing.requests.SwapOption;
import org.cuadrante.web.driver.RequestForm.Action;
import org.cuadrante.web.support.Language;
import org.jspecify.annotations.Nullable;

/**
 * The driver's page of requests, by private link or by sign-in. Its forms are plain ones that post
 * to the page itself, so that a link needs no script and no session, and a refusal keeps what was
 * typed.
 */
@Named
@RequestScoped
public class MyRequestsPage {

  @Inject private MyRequests requests;
  @Inject private HttpServletRequest request;
  @Inject private Visit visit;
  @Inject private Language language;

  private @Nullable RequestsScreen screen;
  private String part = "";
  private List<Message> problems = List.of();
  private List<SwapOption> options = List.of();
  private boolean searched;

  public void openByLink() {
    visit.byLink(this::open);
  }

  public void openByAccount() {
    visit.byAccount(this::open);
  }

  private void open() {
    Optional<Action> posted = posted();
    if (posted.isPresent() && attempt(posted.get())) {
      visit.goOnTo(
          getAddress() + (visit.link() == null ? "?" : "&") + "done=" + posted.get() + "#main");
      return;
    }
    if (request.getParameter("date") != null) {
      attempt(Action.FIND);
    }
    screen =
        requests
            .page(visit.link())
            .map(own -> new RequestsScreen(own, options, words()))
            .orElse(null);
  }

  /** Nothing is changed but by a post, so that following or prefetching an address is harmless. */
  private Optional<Action> posted() {
    return form().action("do").filter(action -> action != Action.FIND && visit.isAPost());
  }

  private boolean attempt(Action action) {
    RequestForm form = form();
    Secret link = visit.link();
    part = action.part();
    try {
      switch (action) {
        case ASK -> requests.askForDaysOff(link, form.range(), form.text("note"));
        case FIND -> {
          options = requests.swapOptions(link, form.dates("date"));
          searched = true;
        }
        case OFFER ->
            requests.offerSwap(link, form.dates("date"), form.text("partner"), form.text("note"));
        case EXTRA -> requests.offerExtraWork(link, form.dates("extra"));
        case ACCEPT, DECLINE -> requests.answer(link, form.requestId(), action == Action.ACCEPT);
        case WITHDRAW -> requests.withdraw(link, form.requestId());
      }
      return true;
    } catch (InvalidInputException | ConflictException refused) {
      problems = refused.problems();
      return false;
    }
  }

  private RequestForm form() {
    return new RequestForm(request);
  }

  private PhoneWording words() {
    return new PhoneWording(language.getLocale());
  }

  /** None if the link does not work, or the depot takes no requests. */
  public @Nullable RequestsScreen getScreen() {
    return screen;
  }

  /** The part of the page whose form was sent, which therefore stays unfolded. */
  public String getPart() {
    return part;
  }

  public List<String> problemsIn(String name) {
    return part.equals(name) ? problems.stream().map(words()::show).toList() : List.of();
  }

  /** What was typed into a field of one part of the page. */
  public String typed(String name, String field) {
    return part.equals(name) ? form().text(field) : "";
  }

  /** The first or the second of the dates that were chosen for a swap. */
  public String swapDate(int index) {
    return Stream.ofNullable(request.getParameterValues("date"))
        .flatMap(Stream::of)
        .skip(index)
        .findFirst()
        .orElse("");
  }

  public boolean isSearched() {
    return searched;
  }

  /** Confirms the post that led here. */
  public String getDone() {
    return form()
        .action("done")
        .filter(action -> action != Action.FIND)
        .map(action -> words().show(Message.of("requests.done." + action)))
        .orElse("");
  }

  public String getAddress() {
    Secret link = visit.link();
    return request.getContextPath()
        + (link == null ? "/driver/requests.xhtml" : LinkPaths.requests(link));
  }
}
