package org.cuadrante.formats.roster;

import com.lowagie.text.PageSize;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DayKind;
import org.cuadrante.model.Line;
import org.cuadrante.model.LineKind;
import org.cuadrante.model.Roster;
import org.cuadrante.model.Totals;
import org.cuadrante.model.text.NotFoundException;

/**
 * What each driver takes home: their totals, leave and terms, and every date with its duty, times
 * and place. Six months fit an A4 page, so a year is the two sides of one sheet.
 */
public final class DriverSheetsPdf {

  private static final int COLUMNS = 3;
  private static final int MONTHS_A_PAGE = 6;
  private static final float HEADER = 110;
  private static final float TERM = 10;
  private static final float KEY = 20;
  private static final float GAP = 8;
  private static final float MONTH_TITLE = 14;

  private final RosterDocument document;
  private final Roster roster;
  private final Wording words;
  private final PdfPages pages;
  private final List<YearMonth> months;

  private DriverSheetsPdf(RosterDocument document, Locale locale) {
    this.document = document;
    roster = document.roster();
    words = new Wording(document, locale);
    pages = new PdfPages(document, words, words.label("sheets"), PageSize.A4);
    months = Months.toPrint(document);
  }

  /** The sheets of all lines, vacant ones included. */
  public static byte[] write(RosterDocument document, Locale locale) {
    return new DriverSheetsPdf(document, locale).sheets(document.roster().lines());
  }

  /** The sheet of one line. */
  public static byte[] write(RosterDocument document, int lineNumber, Locale locale) {
    if (lineNumber < 1 || lineNumber > document.roster().lines().size()) {
      throw new NotFoundException();
    }
    return new DriverSheetsPdf(document, locale)
        .sheets(List.of(document.roster().line(lineNumber)));
  }

  private byte[] sheets(List<Line> lines) {
    if (lines.isEmpty()) {
      pages.newPage(words.text("page", 1, 1));
    }
    lines.forEach(this::sheet);
    return pages.finish();
  }

  private void sheet(Line line) {
    int count = (months.size() + MONTHS_A_PAGE - 1) / MONTHS_A_PAGE;
    Totals totals = Totals.of(roster, line);
    for (int page = 0; page < count; page++) {
      Box body = pages.newPage(words.text("page", page + 1, count));
      if (page == 0) {
        pages.bookmark(line.number() + " · " + words.driver(line));
      }
      List<YearMonth> shown =
          months.subList(page * MONTHS_A_PAGE, Math.min(months.size(), (page + 1) * MONTHS_A_PAGE));
      header(body, line, totals);
      List<String> terms = terms(line, shown);
      for (int term = 0; term < terms.size(); term++) {
        pages.text(terms.get(term), body.row(HEADER - 4 + term * TERM, TERM), Pen.of(7.5f));
      }
      float top = HEADER + terms.size() * TERM;
      months(body.row(top, body.height() - top - KEY), line, shown);
      boolean faded = page == 0 && months.get(0).atDay(1).isBefore(document.effective());
      Pen small = Pen.of(6.5f).in(Palette.MUTED);
      pages.text(
          words.label("sheetKey") + (faded ? "     " + words.label("faded") : ""),
          body.row(body.height() - KEY + 3, 8),
          small);
      pages.text(words.lifeKey(), body.row(body.height() - KEY + 11, 8), small);
    }
  }

  /** What a regular drives in each term that reaches into these months, where there are terms. */
  private List<String> terms(Line line, List<YearMonth> shown) {
    if (roster.scenario().terms().isEmpty() || !(line.kind() instanceof LineKind.Regular regular)) {
      return List.of();
    }
    DateRange dates =
        new DateRange(shown.get(0).atDay(1), shown.get(shown.size() - 1).atEndOfMonth());
    return roster.scenario().termDates().stream()
        .filter(term -> term.overlap(dates).isPresent())
        .map(
            term -> words.text("termIs", words.range(term), words.duties(regular.taskList(), term)))
        .toList();
  }

  private void months(Box box, Line line, List<YearMonth> shown) {
    float width = (box.width() - (COLUMNS - 1) * GAP) / COLUMNS;
    float height = (box.height() - GAP) / 2;
    for (int slot = 0; slot < shown.size(); slot++) {
      int row = slot / COLUMNS;
      month(
          box.column((slot % COLUMNS) * (width + GAP), width).row(row * (height + GAP), height),
          line,
          shown.get(slot));
    }
  }

  private void header(Box body, Line line, Totals totals) {
    float half = body.width() * 0.58f;
    Box right = body.column(half, body.width() - half);
    String lineName =
        words.text("lineAndPattern", Integer.toString(line.number()), words.pattern(line));
    String who =
        document
            .holder(line)
            .map(holder -> words.label("staffNumber") + " " + holder.staffNumber() + " · ")
            .orElse("");
    pages.text(
        words.driver(line, pages),
        body.column(0, half).row(0, 20),
        Pen.of(17).heavy().in(Palette.ACCENT));
    pages.text(who + lineName, body.column(0, half).row(20, 13), Pen.of(9));
    pages.text(document.depot(), right.row(4, 16), Pen.of(11).heavy().right());
    pages.text(words.version(), right.row(20, 13), Pen.of(8.5f).in(Palette.MUTED).right());

    figures(body.row(36, 26), Figure.ofPayroll(), totals);
    figures(body.row(64, 26), Figure.ofLife(), totals);
    if (totals.leaveDays() > 0) {
      pages.text(
          words.text("leaveIs", words.leave(line)),
          body.row(94, TERM).column(0, half),
          Pen.of(7.5f).heavy());
    }
    pages.text(words.horizon(), right.row(91, 10), Pen.of(6.5f).in(Palette.MUTED).right());
  }

  private void figures(Box strip, List<Figure> figures, Totals totals) {
    pages.fill(strip, Palette.DAY_OFF);
    float width = strip.width() / figures.size();
    for (int index = 0; index < figures.size(); index++) {
      Box box = strip.column(index * width, width);
      Figure figure = figures.get(index);
      pages.text(figure.text(totals, words), box.row(2, 13), Pen.of(11).heavy().centred());
      pages.text(figure.heading(words), box.row(15, 9), Pen.of(6.5f).in(Palette.MUTED).centred());
    }
  }

  private void month(Box box, Line line, YearMonth month) {
    Box title = box.row(0, MONTH_TITLE);
    Pen pen = Pen.of(8.5f).heavy().in(Palette.PAPER);
    pages.fill(title, Palette.ACCENT);
    pages.text(words.month(month), title.column(2, title.width() - 40), pen);
    pages.text(words.length(line.days().in(month).work()), title, pen.right());
    float height = (box.height() - MONTH_TITLE) / 31;
    for (int day = 1; day <= month.lengthOfMonth(); day++) {
      LocalDate date = month.atDay(day);
      Box row = box.row(MONTH_TITLE + (day - 1) * height, height);
      if (roster.scenario().dates().contains(date)) {
        day(row, line, date);
      } else {
        date(row, date, Pen.of(7).in(Palette.FADED));
      }
      pages.underline(row, date.getDayOfWeek() == DayOfWeek.SUNDAY ? Palette.MUTED : Palette.RULE);
      if (line.regular() && roster.scenario().terms().contains(date)) {
        pages.fill(row.row(-0.7f, 1.4f), Palette.ACCENT);
      }
    }
  }

  private void day(Box row, Line line, LocalDate date) {
    DayKind kind = roster.kindOfDay(line, date);
    Pen pen = Pen.of(7).in(date.isBefore(document.effective()) ? Palette.FADED : Palette.INK);
    pages.fill(row, Palette.of(kind));
    date(row, date, pen);
    line.on(date)
        .map(DatedDuty::duty)
        .ifPresentOrElse(
            duty -> {
              pages.text(duty.id(), row.column(29, 33), pen.heavy());
              pages.text(
                  words.clock(duty.start()) + "–" + words.clock(duty.end()),
                  row.column(62, 43),
                  pen);
              pages.text(duty.place(), row.column(105, row.width() - 123), pen);
              pages.text(words.length(duty.work()), row.column(row.width() - 19, 19), pen.right());
            },
            () -> pages.text(words.label("day." + kind), row.column(29, row.width() - 29), pen));
  }

  private void date(Box row, LocalDate date, Pen pen) {
    pages.text(Integer.toString(date.getDayOfMonth()), row.column(0, 11), pen.heavy().right());
    pages.text(
        words.weekday(date) + (roster.scenario().isHoliday(date) ? "*" : ""),
        row.column(10, 20),
        pen);
  }
}
