package org.cuadrante.formats.roster;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;

import com.lowagie.text.PageSize;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.Duty;
import org.cuadrante.model.TimeOfDay;

/** The roster in force for the notice board: a week on an A4 page, or a month on an A3 page. */
public final class InForceWallPdf {

  private static final float TITLE = 38;
  private static final float HEADING = 24;
  private static final float OPEN = 12;
  private static final float KEY = 12;
  private static final float NAME = 120;
  private static final float HOURS = 34;
  private static final float SAMPLE = 120;

  /** The bar that tells early from late on a page that is printed in black and white. */
  private static final float BAR = 1.6f;

  private final RosterExtract extract;
  private final boolean byWeek;
  private final InForceWords words;
  private final PdfPages pages;
  private final float rowHeight;
  private final int rowsAPage;
  private final Map<LocalDate, List<String>> open;

  private InForceWallPdf(RosterExtract extract, boolean byWeek, Locale locale) {
    this.extract = extract;
    this.byWeek = byWeek;
    words = new InForceWords(extract, locale);
    pages = words.pages("wall", byWeek ? PageSize.A4 : PageSize.A3.rotate());
    rowHeight = byWeek ? 19.6f : 24.6f;
    rowsAPage = byWeek ? 34 : 27;
    open =
        extract.duties().stream()
            .filter(entry -> entry.driver() == null)
            .map(RosterExtract.Entry::duty)
            .collect(
                groupingBy(
                    DatedDuty::date, mapping(driven -> driven.duty().id(), Collectors.toList())));
  }

  public static byte[] write(RosterExtract extract, boolean byWeek, Locale locale) {
    InForceWallPdf wall = new InForceWallPdf(extract, byWeek, locale);
    extract.cut(byWeek).forEach(wall::part);
    return wall.pages.finish();
  }

  private void part(DateRange dates) {
    List<RosterExtract.Row> rows =
        extract.rows().stream()
            .filter(row -> dates.dates().stream().anyMatch(row.days()::containsKey))
            .toList();
    String title = byWeek ? words.range(dates) : words.month(YearMonth.from(dates.first()));
    int count = Math.max(1, (rows.size() + rowsAPage - 1) / rowsAPage);
    for (int page = 0; page < count; page++) {
      Box body = pages.newPage(words.text("page", page + 1, count));
      if (page == 0) {
        pages.bookmark(title);
      }
      Box right = body.column(body.width() / 2, body.width() / 2);
      pages.text(
          title,
          body.column(0, body.width() / 2).row(0, 30),
          Pen.of(byWeek ? 17 : 24).heavy().in(Palette.ACCENT));
      pages.text(extract.depot(), right.row(0, 17), Pen.of(13).heavy().right());
      pages.text(words.standing(), right.row(17, 13), Pen.of(9).in(Palette.MUTED).right());
      List<RosterExtract.Row> shown =
          rows.subList(page * rowsAPage, Math.min(rows.size(), (page + 1) * rowsAPage));
      grid(body.row(TITLE, HEADING + OPEN + shown.size() * rowHeight), dates, shown);
      key(body.row(body.height() - 2 * KEY + 4, 2 * KEY - 4));
    }
  }

  private void grid(Box grid, DateRange dates, List<RosterExtract.Row> rows) {
    Box heading = grid.row(0, HEADING);
    Box unfilled = grid.row(HEADING, OPEN);
    Pen white = Pen.of(8.5f).heavy().in(Palette.PAPER);
    pages.fill(heading, Palette.ACCENT);
    pages.text(words.label("driver"), heading.column(0, NAME), white);
    pages.text(words.label("hours"), total(heading), white.right());
    pages.text(
        words.own("withoutDriver"), unfilled.column(0, NAME), Pen.of(7.5f).in(Palette.MUTED));
    for (LocalDate date : dates.dates()) {
      Box cell = cell(heading, dates, date);
      boolean holiday = extract.holidays().contains(date);
      pages.fill(cell, Palette.heading(holiday, date));
      pages.text(words.weekday(date), cell.row(1, 10), Pen.of(7.5f).in(Palette.PAPER).centred());
      pages.text(date.getDayOfMonth() + (holiday ? "*" : ""), cell.row(10, 13), white.centred());
      List<String> ids = open.getOrDefault(date, List.of());
      if (!ids.isEmpty()) {
        pages.text(
            byWeek && ids.size() <= 2 ? String.join(", ", ids) : "× " + ids.size(),
            cell(unfilled, dates, date),
            Pen.of(7.5f).heavy().centred());
      }
    }
    for (int index = 0; index < rows.size(); index++) {
      row(grid.row(HEADING + OPEN + index * rowHeight, rowHeight), dates, rows.get(index));
    }
    for (int index = 0; index <= rows.size(); index++) {
      pages.underline(grid.row(0, HEADING + OPEN + index * rowHeight), Palette.FADED);
    }
    for (LocalDate date : dates.dates()) {
      float right = cell(grid, dates, date).right();
      pages.line(
          right,
          grid.top(),
          right,
          grid.bottom(),
          date.getDayOfWeek() == DayOfWeek.SUNDAY ? Palette.INK : Palette.RULE);
    }
  }

  private void row(Box box, DateRange dates, RosterExtract.Row row) {
    Box name = box.column(0, NAME);
    pages.text(words.name(row, pages), name.row(box.height() / 2 - 9, 10), Pen.of(8.5f).heavy());
    pages.text(
        words.particulars(row), name.row(box.height() / 2 + 1, 8), Pen.of(6.5f).in(Palette.MUTED));
    pages.text(words.length(row.driven(dates).work()), total(box), Pen.of(8).right());
    for (LocalDate date : dates.dates()) {
      RosterExtract.Day day = row.days().get(date);
      if (day != null) {
        day(cell(box, dates, date), day);
      }
    }
  }

  /** An absence looks like any changed day off, since everybody reads the wall. */
  private void day(Box cell, RosterExtract.Day day) {
    String changed = day.amended() ? " •" : "";
    Pen main = Pen.of(7.2f).heavy().centred();
    Pen detail = Pen.of(byWeek ? 7.5f : 6.6f).centred();
    DatedDuty driven = day.duty();
    if (driven == null) {
      pages.fill(cell, Palette.of(day.kind()));
      pages.text(words.mark(day.kind()) + changed, cell, detail);
      return;
    }
    Duty duty = driven.duty();
    swatch(cell, TimeOfDay.of(duty));
    pages.text(duty.id() + changed, cell.row(1, byWeek ? 9 : 8), main);
    if (byWeek) {
      pages.text(words.times(duty), cell.row(10, 9), detail);
    } else {
      pages.text(words.clock(duty.start()), cell.row(9, 7), detail);
      pages.text(words.clock(duty.end()), cell.row(16, 7), detail);
    }
  }

  /** The bar is on the left of an early duty, on the right of a late one, and on both at night. */
  private void swatch(Box cell, TimeOfDay time) {
    pages.fill(cell, Palette.of(time));
    Box inner = cell.row(cell.height() * 0.45f, cell.height() * 0.45f);
    if (time == TimeOfDay.EARLY || time == TimeOfDay.NIGHT) {
      pages.fill(inner.column(BAR, BAR), Palette.MUTED);
    }
    if (time == TimeOfDay.LATE || time == TimeOfDay.NIGHT) {
      pages.fill(inner.column(cell.width() - 2 * BAR, BAR), Palette.MUTED);
    }
  }

  private void key(Box box) {
    Pen pen = Pen.of(7).in(Palette.MUTED);
    float left = 0;
    for (TimeOfDay time : TimeOfDay.values()) {
      Box sample = box.row(0, KEY - 1).column(left, SAMPLE);
      left += SAMPLE + 5;
      swatch(sample, time);
      pages.text(words.own("time." + time), sample, pen.in(Palette.INK).centred());
    }
    pages.text(words.own("wallKey"), box.row(KEY, 8), pen);
  }

  private static Box total(Box row) {
    return row.column(row.width() - HOURS, HOURS - 1);
  }

  /** A part of a week or a month keeps the columns of a whole one. */
  private Box cell(Box row, DateRange dates, LocalDate date) {
    int columns = byWeek ? 7 : dates.first().lengthOfMonth();
    int column = byWeek ? date.getDayOfWeek().getValue() - 1 : date.getDayOfMonth() - 1;
    float width = (row.width() - NAME - HOURS) / columns;
    return row.column(NAME + column * width, width);
  }
}
