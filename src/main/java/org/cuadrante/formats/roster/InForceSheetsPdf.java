package org.cuadrante.formats.roster;

import com.lowagie.text.PageSize;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DriverDays;
import org.cuadrante.model.Duty;
import org.cuadrante.model.TimeOfDay;
import org.jspecify.annotations.Nullable;

/**
 * Each driver's days as they stand, with duty, times and place. Up to a month fills an A4 page, and
 * longer dates go six months to a page. Those leave no room for breaks and finishing places, which
 * follow in a list.
 */
public final class InForceSheetsPdf {

  private static final int LONGEST_MONTH = 31;
  private static final int COLUMNS = 3;
  private static final int MONTHS_A_PAGE = 6;
  private static final int DETAILS_A_PAGE = 52;
  private static final float HEADER = 54;
  private static final float GAP = 8;

  private final RosterExtract extract;
  private final InForceWords words;
  private final PdfPages pages;
  private final List<DateRange> blocks;

  private InForceSheetsPdf(RosterExtract extract, Locale locale) {
    this.extract = extract;
    words = new InForceWords(extract, locale);
    pages = words.pages("sheets", PageSize.A4);
    blocks =
        extract.dates().length() <= LONGEST_MONTH ? List.of(extract.dates()) : extract.cut(false);
  }

  public static byte[] write(RosterExtract extract, Locale locale) {
    InForceSheetsPdf sheets = new InForceSheetsPdf(extract, locale);
    if (extract.rows().isEmpty()) {
      sheets.pages.text(
          sheets.words.own("nobody"), sheets.pages.newPage("").row(0, 20), Pen.of(11));
    }
    extract.rows().forEach(sheets::sheet);
    return sheets.pages.finish();
  }

  private void sheet(RosterExtract.Row row) {
    int calendarPages = (blocks.size() + MONTHS_A_PAGE - 1) / MONTHS_A_PAGE;
    int columns = blocks.size() == 1 ? 1 : COLUMNS;
    DriverDays driven = row.driven(extract.dates());
    List<Duty> detailed = blocks.size() == 1 ? List.of() : withDetails(driven);
    int count = calendarPages + (detailed.size() + DETAILS_A_PAGE - 1) / DETAILS_A_PAGE;
    for (int first = 0; first < blocks.size(); first += MONTHS_A_PAGE) {
      Box body = pages.newPage(words.text("page", first / MONTHS_A_PAGE + 1, count));
      if (first == 0) {
        pages.bookmark(words.name(row));
      }
      header(body, row, driven);
      float width = (body.width() + GAP) / columns;
      float height = (body.height() - HEADER - 6) / (blocks.size() > COLUMNS ? 2 : 1);
      for (int slot = 0; slot < Math.min(MONTHS_A_PAGE, blocks.size() - first); slot++) {
        int down = slot / columns;
        block(
            body.column((slot % columns) * width, width - GAP)
                .row(HEADER + down * height, height - GAP),
            row,
            blocks.get(first + slot));
      }
      pages.text(
          words.label("sheetKey") + "     " + words.own("changedKey"),
          body.row(body.height() - 10, 10),
          Pen.of(7).in(Palette.MUTED));
    }
    for (int first = 0; first < detailed.size(); first += DETAILS_A_PAGE) {
      Box body =
          pages.newPage(words.text("page", calendarPages + first / DETAILS_A_PAGE + 1, count));
      header(body, row, driven);
      detailsList(
          body.row(HEADER, body.height() - HEADER),
          detailed.subList(first, Math.min(detailed.size(), first + DETAILS_A_PAGE)));
    }
  }

  private static List<Duty> withDetails(DriverDays driven) {
    return driven.duties().stream()
        .map(DatedDuty::duty)
        .distinct()
        .filter(duty -> !DutyDetails.of(duty).isEmpty())
        .sorted(Comparator.comparing(Duty::id).thenComparingInt(Duty::start))
        .toList();
  }

  private void detailsList(Box box, List<Duty> duties) {
    float line = box.height() / (DETAILS_A_PAGE + 1.3f);
    Box title = box.row(0, 1.3f * line);
    Pen pen = Pen.of(8.5f);
    pages.fill(title, Palette.ACCENT);
    pages.text(
        words.own("details"),
        title.column(2, title.width()),
        Pen.of(9.5f).heavy().in(Palette.PAPER));
    for (int index = 0; index < duties.size(); index++) {
      Duty duty = duties.get(index);
      Box row = box.row(title.height() + index * line, line);
      pages.text(duty.id(), row.column(0, 70), pen.heavy());
      pages.text(words.times(duty), row.column(70, 60), pen);
      pages.text(duty.place(), row.column(130, 120), pen);
      pages.text(details(duty), row.column(250, row.width() - 250), pen);
      pages.underline(row, Palette.RULE);
    }
  }

  private String details(Duty duty) {
    return DutyDetails.of(duty).stream()
        .map(detail -> detail.in(words.locale()))
        .collect(Collectors.joining(" "));
  }

  private void header(Box body, RosterExtract.Row row, DriverDays driven) {
    Box left = body.column(0, body.width() * 0.58f);
    Box right = body.column(left.width(), body.width() - left.width());
    Pen small = Pen.of(9);
    pages.text(words.name(row, pages), left.row(0, 20), Pen.of(17).heavy().in(Palette.ACCENT));
    pages.text(words.particulars(row), left.row(20, 13), small);
    pages.text(
        words.own(
            "total",
            words.range(extract.dates()),
            driven.duties().size(),
            words.length(driven.work())),
        body.row(35, 13),
        small.heavy());
    pages.text(extract.depot(), right.row(4, 16), Pen.of(11).heavy().right());
    pages.text(words.standing(), right.row(20, 13), small.in(Palette.MUTED).right());
  }

  private void block(Box box, RosterExtract.Row row, DateRange dates) {
    boolean alone = blocks.size() == 1;
    float line = box.height() / (LONGEST_MONTH + 1.3f);
    Pen pen = Pen.of(alone ? 10.5f : 7);
    Box title = box.row(0, 1.3f * line);
    Pen white = Pen.of(pen.size() + 1).heavy().in(Palette.PAPER);
    pages.fill(title, Palette.ACCENT);
    pages.text(
        alone ? words.range(dates) : words.month(YearMonth.from(dates.first())),
        title.column(2, title.width() * 0.75f),
        white);
    pages.text(words.length(row.driven(dates).work()), title, white.right());
    float top = title.height();
    for (LocalDate date : dates.dates()) {
      day(box.row(top, line), date, row.days().get(date), pen);
      top += line;
    }
  }

  /** The columns are measured in the size of the letters, so that one layout serves both sizes. */
  private void day(Box box, LocalDate date, RosterExtract.@Nullable Day day, Pen pen) {
    float em = pen.size();
    DatedDuty driven = day == null ? null : day.duty();
    String changed = day != null && day.amended() ? " •" : "";
    if (driven != null) {
      Duty duty = driven.duty();
      pages.fill(box, Palette.of(TimeOfDay.of(duty)));
      pages.text(duty.id() + changed, box.column(4.4f * em, 4.7f * em), pen.heavy());
      pages.text(words.times(duty), box.column(9 * em, 6.3f * em), pen);
      Box place = box.column(15.2f * em, box.width() - 18 * em);
      String details = blocks.size() == 1 ? details(duty) : "";
      if (details.isEmpty()) {
        pages.text(duty.place(), place, pen);
      } else {
        pages.text(duty.place(), place.row(1, place.height() / 2), Pen.of(9));
        pages.text(details, place.row(place.height() / 2, place.height() / 2), Pen.of(8));
      }
      pages.text(words.length(duty.work()), box.column(box.width() - 3 * em, 3 * em), pen.right());
    } else if (day != null) {
      pages.fill(box, Palette.of(day.kind()));
      pages.text(
          (day.away() ? words.own("away") : words.label("day." + day.kind())) + changed,
          box.column(4.4f * em, box.width() - 4.4f * em),
          pen);
    }
    Pen dated = pen.in(day == null ? Palette.FADED : Palette.INK);
    pages.text(
        Integer.toString(date.getDayOfMonth()), box.column(0, 1.55f * em), dated.heavy().right());
    pages.text(
        words.weekday(date) + (extract.holidays().contains(date) ? "*" : ""),
        box.column(1.6f * em, 2.9f * em),
        dated);
    // The line goes above the date, since the next one is painted over whatever lies below it.
    pages.underline(
        box.row(0, 0), date.getDayOfWeek() == DayOfWeek.MONDAY ? Palette.MUTED : Palette.RULE);
  }
}
