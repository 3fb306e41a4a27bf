package org.cuadrante.web.driver;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.requests.OwnRequests;
import org.cuadrante.publishing.requests.RequestStatus;
import org.cuadrante.publishing.requests.RequestSummary;
import org.cuadrante.publishing.requests.SwapOption;
import org.cuadrante.publishing.requests.SwappedDuty;
import org.cuadrante.publishing.roster.RosterDay;

/** A driver's page of requests, put into words. */
public final class RequestsScreen {

  /**
   * One request.
   *
   * @param answerable whether the reader can accept or decline it
   * @param withdrawable whether they can withdraw it
   */
  public record Card(
      long id,
      String title,
      List<String> lines,
      String status,
      String tone,
      String note,
      String refusal,
      boolean answerable,
      boolean withdrawable) {}

  /** A date that can be chosen, with what the driver has on it. */
  public record Day(String value, String label, boolean chosen) {}

  /** A colleague to whom a swap can be offered, and what the reader would take from them. */
  public record Partner(String value, String name, List<String> lines) {}

  private final OwnRequests own;
  private final List<SwapOption> options;
  private final PhoneWording words;

  RequestsScreen(OwnRequests own, List<SwapOption> options, PhoneWording words) {
    this.own = own;
    this.options = options;
    this.words = words;
  }

  public OwnRequests getOwn() {
    return own;
  }

  /** Those that wait for the reader come first, then the others that are open, then the newest. */
  public List<Card> getCards() {
    return Stream.concat(own.received().stream(), own.made().stream())
        .sorted(
            comparing((RequestSummary request) -> !answerable(request))
                .thenComparing(request -> !request.status().isOpen())
                .thenComparing(RequestSummary::id, Comparator.reverseOrder()))
        .map(this::card)
        .toList();
  }

  public List<Day> getDays() {
    return own.days().stream()
        .map(
            day -> {
              DatedDuty duty = day.duty();
              return day(
                  day,
                  " · "
                      + (duty == null ? words.label("cell.off") : PhoneWording.times(duty.duty())));
            })
        .toList();
  }

  public List<Day> getDaysOff() {
    return own.days().stream().filter(RosterDay::off).map(day -> day(day, "")).toList();
  }

  /** The duties that the reader would give, which are the same whoever the partner is. */
  public List<String> getGiven() {
    return options.isEmpty()
        ? List.of()
        : lines(options.get(0).duties().stream().filter(SwappedDuty::offered).toList(), true);
  }

  public List<Partner> getPartners() {
    return options.stream()
        .map(option -> new Partner(option.fingerprint(), option.name(), taken(option)))
        .toList();
  }

  private List<String> taken(SwapOption option) {
    List<SwappedDuty> theirs = option.duties().stream().filter(duty -> !duty.offered()).toList();
    return theirs.isEmpty()
        ? List.of(words.show(Message.of("requests.swap.takeNothing")))
        : lines(theirs, true);
  }

  private Day day(RosterDay day, String remark) {
    return new Day(
        day.date().toString(),
        words.date("short", day.date()) + remark,
        own.extraWork().contains(day.date()));
  }

  private boolean answerable(RequestSummary request) {
    return request.status() == RequestStatus.OFFERED && own.received().contains(request);
  }

  private Card card(RequestSummary request) {
    boolean mine = own.made().contains(request);
    DateRange dates = request.dates();
    Message title =
        request.swap()
            ? Message.of(
                mine ? "requests.swapWith" : "requests.swapFrom",
                mine ? request.colleague() : request.driver())
            : Message.of(
                dates.length() == 1 ? "requests.dayOff" : "requests.daysOffFrom",
                dates.first(),
                dates.last());
    return new Card(
        request.id(),
        words.show(title),
        lines(request.duties(), mine),
        words.show(
            Message.of("requests.status." + (answerable(request) ? "yours" : request.status()))),
        tone(request.status()),
        request.note(),
        request.refusal().isEmpty()
            ? ""
            : words.show(Message.of("requests.because", request.refusal())),
        answerable(request),
        mine && request.status().isOpen());
  }

  private static String tone(RequestStatus status) {
    return switch (status) {
      case OFFERED, WAITING -> "warning";
      case GRANTED -> "good";
      case REFUSED, DECLINED -> "problem";
      case WITHDRAWN, LAPSED -> "";
    };
  }

  private List<String> lines(List<SwappedDuty> duties, boolean asker) {
    return duties.stream()
        .map(
            duty ->
                Message.of(
                    duty.offered() == asker ? "requests.swap.give" : "requests.swap.take",
                    duty.serviceDate(),
                    duty.dutyId(),
                    PhoneWording.times(duty.startMinutes(), duty.endMinutes()),
                    duty.place()))
        .map(words::show)
        .toList();
  }
}
