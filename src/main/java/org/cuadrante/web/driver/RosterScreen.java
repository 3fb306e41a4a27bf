package org.cuadrante.web.driver;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cuadrante.model.Duty;
import org.cuadrante.model.text.Hours;
import org.cuadrante.publishing.driver.DriverPage;
import org.cuadrante.publishing.driver.HoursSoFar;
import org.cuadrante.publishing.driver.NextDuty;
import org.cuadrante.publishing.driver.RotaWeek;
import org.cuadrante.publishing.roster.DayChange;
import org.cuadrante.web.support.Address;
import org.jspecify.annotations.Nullable;

/** A driver's page, put into words. The view only has to print it, which keeps it cheap. */
public final class RosterScreen {

  private final DriverPage page;
  private final PhoneWording words;
  private final MonthGrid month;
  private final List<ChangeNote> notes;

  /**
   * The next duty, on the calendar date on which it starts.
   *
   * @param remark says what is not plain from that date and the times
   */
  public record Next(
      String heading, String date, String times, String place, String duty, String remark) {}

  /** Paid hours so far, out of how many, and against their line. */
  public record Tally(
      String worked, String outOf, String balance, long workedMinutes, long plannedMinutes) {}

  RosterScreen(DriverPage page, Locale locale) {
    this.page = page;
    words = new PhoneWording(locale);
    Set<LocalDate> unseen =
        page.acknowledged()
            ? Set.of()
            : page.notices().stream()
                .filter(notice -> !ChangeNote.onlyBegins(notice))
                .flatMap(notice -> notice.changes().stream())
                .map(DayChange::date)
                .collect(toSet());
    month = MonthGrid.of(page, unseen, words);
    notes =
        ChangeNote.withEachDateOnce(page.notices()).stream()
            .map(notice -> ChangeNote.of(notice, page, words))
            .toList();
  }

  static @Nullable YearMonth monthAskedFor() {
    return Address.optional("month", YearMonth::parse)
        .filter(month -> month.getYear() > 0 && month.getYear() < 10_000)
        .orElse(null);
  }

  public DriverPage getPage() {
    return page;
  }

  public MonthGrid getMonth() {
    return month;
  }

  public List<ChangeNote> getNotes() {
    return notes;
  }

  /** What the button acknowledges: the newest notice shown. */
  public long getNewestNotice() {
    return page.notices().isEmpty() ? 0 : page.notices().get(0).id();
  }

  public @Nullable Next getNext() {
    NextDuty next = page.next();
    if (next == null) {
      return null;
    }
    Duty duty = next.duty();
    int daysLater = duty.start() / Hours.MINUTES_A_DAY;
    LocalDate starts = next.date().plusDays(daysLater);
    int start = duty.start() - daysLater * Hours.MINUTES_A_DAY;
    int end = duty.end() - daysLater * Hours.MINUTES_A_DAY;
    List<String> remarks = new ArrayList<>();
    if (daysLater > 0) {
      remarks.add(words.text("next.night", words.date("long", next.date())));
    }
    if (end >= Hours.MINUTES_A_DAY) {
      remarks.add(
          words.text("next.ends", words.date("long", starts.plusDays(end / Hours.MINUTES_A_DAY))));
    }
    words.details(duty).forEach(remarks::add);
    return new Next(
        words.label(next.underWay() ? "next.underWay" : "next"),
        near(starts),
        PhoneWording.clock(start) + " – " + PhoneWording.clock(end % Hours.MINUTES_A_DAY),
        duty.place(),
        words.text("next.duty", duty.id(), words.length(duty.work())),
        String.join(" ", remarks));
  }

  /** Which line of the rota they are on; empty unless they rotate. */
  public String getRotaLine() {
    RotaWeek week = page.rotaWeek();
    if (week == null) {
      return "";
    }
    return week.monday().isAfter(page.today())
        ? words.text("rota.later", week.line(), week.lines(), words.date("long", week.monday()))
        : words.text("rota.thisWeek", week.line(), week.lines(), week.line() % week.lines() + 1);
  }

  public List<String> getDaysOff() {
    return page.daysOff().stream().map(date -> words.date("short", date)).toList();
  }

  public @Nullable Tally getTally() {
    HoursSoFar hours = page.hours();
    return hours == null
        ? null
        : new Tally(
            words.length(hours.worked()),
            words.text(
                "hours.outOf",
                words.length(hours.planned()),
                words.date("full", hours.plan().first()),
                words.date("full", hours.plan().last())),
            hours.due() == 0 && hours.worked() == 0
                ? ""
                : words.text(
                    "hours.balance",
                    Long.signum(hours.balance()),
                    words.length(Math.abs(hours.balance())),
                    words.length(hours.due())),
            hours.worked(),
            hours.planned());
  }

  private String near(LocalDate date) {
    String day = words.date("long", date);
    if (date.equals(page.today())) {
      return words.text("today", day);
    }
    return date.equals(page.today().plusDays(1)) ? words.text("tomorrow", day) : words.capital(day);
  }
}
