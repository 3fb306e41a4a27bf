package org.cuadrante.formats.roster;

import static java.util.Comparator.comparingInt;

import java.util.List;
import java.util.stream.IntStream;
import org.cuadrante.model.Line;
import org.cuadrante.model.Totals;

/** The last pages of the wall roster: every line's totals and leave, side by side. */
final class TotalsPages {

  private static final List<Figure> FIGURES = List.of(Figure.values());
  private static final int LINES_A_PAGE = 44;
  private static final float TITLE = 40;
  private static final float HEADING = 26;
  private static final float ROW = 15;
  private static final float LINE_NUMBER = 26;
  private static final float DRIVER = 140;
  private static final float PATTERN = 60;
  private static final float FIGURE = 46;

  private final RosterDocument document;
  private final Wording words;
  private final PdfPages pages;

  TotalsPages(RosterDocument document, Wording words, PdfPages pages) {
    this.document = document;
    this.words = words;
    this.pages = pages;
  }

  void write() {
    List<Line> lines = document.roster().lines();
    int count = (lines.size() + LINES_A_PAGE - 1) / LINES_A_PAGE;
    for (int page = 0; page < count; page++) {
      Box body = pages.newPage(words.text("page", page + 1, count));
      if (page == 0) {
        pages.bookmark(words.label("totals"));
      }
      pages.text(
          words.label("totals"), body.row(0, TITLE - 8), Pen.of(24).heavy().in(Palette.ACCENT));
      pages.text(
          document.depot(),
          body.column(body.width() / 2, body.width() / 2).row(0, 18),
          Pen.of(14).heavy().right());
      pages.text(words.horizon(), body.row(18, 14), Pen.of(10).in(Palette.MUTED).right());
      heading(body.row(TITLE, HEADING));
      List<Line> shown =
          lines.subList(page * LINES_A_PAGE, Math.min(lines.size(), (page + 1) * LINES_A_PAGE));
      for (int index = 0; index < shown.size(); index++) {
        row(body.row(TITLE + HEADING + index * ROW, ROW), shown.get(index));
      }
      pages.text(words.lifeKey(), body.row(body.height() - 14, 14), Pen.of(8).in(Palette.MUTED));
    }
  }

  private void heading(Box row) {
    Pen pen = Pen.of(7.5f).heavy().in(Palette.PAPER);
    pages.fill(row, Palette.ACCENT);
    pages.text(words.label("line"), row.column(0, LINE_NUMBER), pen.centred());
    pages.text(words.label("driver"), row.column(LINE_NUMBER, DRIVER), pen);
    pages.text(words.label("pattern"), row.column(LINE_NUMBER + DRIVER, PATTERN), pen);
    for (int index = 0; index < FIGURES.size(); index++) {
      List<String> parts = inTwo(FIGURES.get(index).heading(words));
      for (int part = 0; part < parts.size(); part++) {
        pages.text(
            parts.get(part),
            cell(row, index).row(13 - 5f * parts.size() + 10 * part, 10),
            pen.centred());
      }
    }
    pages.text(words.label("leave"), leaveCell(row), pen);
  }

  private void row(Box row, Line line) {
    Pen pen = Pen.of(8);
    Totals totals = Totals.of(document.roster(), line);
    pages.text(
        Integer.toString(line.number()),
        row.column(0, LINE_NUMBER),
        pen.in(Palette.MUTED).centred());
    pages.text(words.driver(line, pages), row.column(LINE_NUMBER, DRIVER), pen.heavy());
    pages.text(words.pattern(line), row.column(LINE_NUMBER + DRIVER, PATTERN), pen);
    for (int index = 0; index < FIGURES.size(); index++) {
      pages.text(FIGURES.get(index).text(totals, words), cell(row, index), pen.centred());
    }
    pages.text(words.leave(line), leaveCell(row), Pen.of(7.5f));
    pages.underline(row, Palette.RULE);
  }

  /** The columns are narrow, so a heading breaks at the space that is nearest to its middle. */
  private static List<String> inTwo(String heading) {
    return IntStream.range(0, heading.length())
        .filter(at -> heading.charAt(at) == ' ')
        .boxed()
        .min(comparingInt(at -> Math.abs(2 * at - heading.length())))
        .map(at -> List.of(heading.substring(0, at), heading.substring(at + 1)))
        .orElse(List.of(heading));
  }

  private static Box cell(Box row, int index) {
    return row.column(LINE_NUMBER + DRIVER + PATTERN + index * FIGURE, FIGURE);
  }

  private static Box leaveCell(Box row) {
    float offset = cell(row, FIGURES.size()).left() - row.left() + 4;
    return row.column(offset, row.width() - offset);
  }
}
