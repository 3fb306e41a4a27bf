package org.cuadrante.formats.roster;

import com.lowagie.text.PageSize;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DayKind;
import org.cuadrante.model.Line;
import org.cuadrante.model.Roster;

/** The roster for the depot's notice board: lines down, the days of a month across, on A3 pages. */
public final class WallRosterPdf {

  private static final int LINES_A_PAGE = 36;
  private static final float TITLE = 40;
  private static final float HEADING = 26;
  private static final float ROW = 18.5f;
  private static final float LINE_NUMBER = 26;
  private static final float DRIVER = 140;
  private static final float HOURS = 38;

  private final RosterDocument document;
  private final Roster roster;
  private final Wording words;
  private final PdfPages pages;

  private WallRosterPdf(RosterDocument document, Locale locale) {
    this.document = document;
    roster = document.roster();
    words = new Wording(document, locale);
    pages = new PdfPages(document, words, words.label("wall"), PageSize.A3.rotate());
  }

  /**
   * Every month from the one in which the version takes effect, and then the totals of each line.
   */
  public static byte[] write(RosterDocument document, Locale locale) {
    WallRosterPdf wall = new WallRosterPdf(document, locale);
    Months.toPrint(document).forEach(wall::month);
    new TotalsPages(document, wall.words, wall.pages).write();
    return wall.pages.finish();
  }

  private void month(YearMonth month) {
    List<Line> lines = roster.lines();
    int count = Math.max(1, (lines.size() + LINES_A_PAGE - 1) / LINES_A_PAGE);
    for (int page = 0; page < count; page++) {
      Box body = pages.newPage(words.text("page", page + 1, count));
      if (page == 0) {
        pages.bookmark(words.month(month));
      }
      title(body.row(0, TITLE - 8), month);
      List<Line> shown =
          lines.subList(page * LINES_A_PAGE, Math.min(lines.size(), (page + 1) * LINES_A_PAGE));
      grid(body.row(TITLE, HEADING + shown.size() * ROW), month, shown);
      String key =
          words.label("wallKey")
              + (roster.scenario().leave().isEmpty() ? "" : "     " + words.label("leaveKey"))
              + (month.atDay(1).isBefore(document.effective())
                  ? "     " + words.label("faded")
                  : "");
      pages.text(key, body.row(body.height() - 14, 14), Pen.of(8).in(Palette.MUTED));
    }
  }

  private void title(Box box, YearMonth month) {
    Box right = box.column(box.width() / 2, box.width() / 2);
    pages.text(
        words.month(month), box.column(0, box.width() / 4), Pen.of(24).heavy().in(Palette.ACCENT));
    List<String> terms = termsFrom(month).stream().map(words::date).toList();
    if (!terms.isEmpty()) {
      pages.text(
          words.text("newTerm", terms),
          box.column(box.width() / 4, box.width() / 4),
          Pen.of(10).heavy());
    }
    pages.text(document.depot(), right.row(0, 18), Pen.of(14).heavy().right());
    pages.text(words.version(), right.row(18, 14), Pen.of(10).in(Palette.MUTED).right());
  }

  private void grid(Box grid, YearMonth month, List<Line> lines) {
    heading(grid.row(0, HEADING), month);
    for (int index = 0; index < lines.size(); index++) {
      row(grid.row(HEADING + index * ROW, ROW), month, lines.get(index));
    }
    for (int index = 0; index < lines.size(); index++) {
      pages.underline(grid.row(HEADING + index * ROW, ROW), Palette.RULE);
    }
    for (int day = 1; day <= month.lengthOfMonth() + 1; day++) {
      float left = cell(grid, month, day).left();
      boolean divides =
          day == 1
              || day > month.lengthOfMonth()
              || month.atDay(day).getDayOfWeek() == DayOfWeek.MONDAY;
      pages.line(left, grid.top(), left, grid.bottom(), divides ? Palette.MUTED : Palette.RULE);
    }
    termsFrom(month)
        .forEach(
            first ->
                pages.fill(cell(grid, month, first.getDayOfMonth()).column(-1, 2), Palette.INK));
  }

  private List<LocalDate> termsFrom(YearMonth month) {
    return roster.scenario().terms().stream()
        .filter(first -> roster.rota().isEmpty() && YearMonth.from(first).equals(month))
        .toList();
  }

  private void heading(Box row, YearMonth month) {
    Pen pen = Pen.of(8.5f).heavy().in(Palette.PAPER);
    pages.fill(row, Palette.ACCENT);
    pages.text(words.label("line"), row.column(0, LINE_NUMBER), pen.centred());
    pages.text(words.label("driver"), row.column(LINE_NUMBER, DRIVER), pen);
    pages.text(words.label("hours"), row.column(row.width() - HOURS, HOURS - 2), pen.right());
    for (int day = 1; day <= month.lengthOfMonth(); day++) {
      LocalDate date = month.atDay(day);
      Box cell = cell(row, month, day);
      pages.fill(cell, Palette.heading(roster.scenario(), date));
      pages.text(words.weekday(date), cell.row(2, 10), Pen.of(7.5f).in(Palette.PAPER).centred());
      pages.text(
          day + (roster.scenario().isHoliday(date) ? "*" : ""),
          cell.row(11, 14),
          Pen.of(10).heavy().in(Palette.PAPER).centred());
    }
  }

  private void row(Box row, YearMonth month, Line line) {
    Box driver = row.column(LINE_NUMBER, DRIVER);
    boolean held = document.holder(line).isPresent();
    pages.text(
        Integer.toString(line.number()),
        row.column(0, LINE_NUMBER),
        Pen.of(8).in(Palette.MUTED).centred());
    pages.text(
        words.driver(line, pages),
        driver.row(1, 10),
        held ? Pen.of(8.5f).heavy() : Pen.of(8.5f).in(Palette.MUTED));
    pages.text(
        (held ? words.staffNumber(line) + " · " : "") + words.pattern(line),
        driver.row(10, 8),
        Pen.of(6.5f).in(Palette.MUTED));
    pages.text(
        words.length(line.days().in(month).work()),
        row.column(row.width() - HOURS, HOURS - 2),
        Pen.of(8).right());
    for (int day = 1; day <= month.lengthOfMonth(); day++) {
      if (roster.scenario().dates().contains(month.atDay(day))) {
        day(cell(row, month, day), line, month.atDay(day));
      }
    }
  }

  private void day(Box cell, Line line, LocalDate date) {
    DayKind kind = roster.kindOfDay(line, date);
    boolean inForce = !date.isBefore(document.effective());
    Pen main = Pen.of(7.2f).heavy().centred().in(inForce ? Palette.INK : Palette.FADED);
    Pen detail = Pen.of(6.8f).centred().in(inForce ? Palette.MUTED : Palette.FADED);
    pages.fill(cell, Palette.of(kind));
    line.on(date)
        .map(DatedDuty::duty)
        .ifPresentOrElse(
            duty -> {
              pages.text(duty.id(), cell.row(1, 9), main);
              pages.text(words.clock(duty.start()), cell.row(9.5f, 8), detail);
            },
            () -> pages.text(words.mark(kind), cell, kind == DayKind.DAY_OFF ? detail : main));
  }

  private static Box cell(Box row, YearMonth month, int day) {
    float width = (row.width() - LINE_NUMBER - DRIVER - HOURS) / month.lengthOfMonth();
    return row.column(LINE_NUMBER + DRIVER + (day - 1) * width, width);
  }
}
