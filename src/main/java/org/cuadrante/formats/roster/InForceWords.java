package org.cuadrante.formats.roster;

import com.lowagie.text.Rectangle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.cuadrante.model.Duty;
import org.cuadrante.model.text.Message;

/** The words that the exports of the roster in force share, in one language. */
final class InForceWords extends ExportWords {

  private final RosterExtract extract;

  InForceWords(RosterExtract extract, Locale locale) {
    super(locale);
    this.extract = extract;
  }

  String own(String key, Object... arguments) {
    return Message.of("inforce." + key, arguments).in(locale());
  }

  String name(RosterExtract.Row row) {
    return row.driver() == null ? text("vacant", String.valueOf(row.line())) : row.driver().name();
  }

  String name(RosterExtract.Row row, PdfPages pages) {
    return row.driver() == null ? name(row) : printable(row.driver(), pages);
  }

  /** A driver's staff number and line. */
  String particulars(RosterExtract.Row row) {
    if (row.driver() == null) {
      return "";
    }
    return row.driver().staffNumber()
        + " · "
        + (row.line() == null ? own("spare") : label("line") + " " + row.line());
  }

  String times(Duty duty) {
    return clock(duty.start()) + "–" + clock(duty.end());
  }

  /** The roster changes every day, so each page says when it was true. */
  String standing() {
    return own(
        "standing",
        date(extract.madeAt().toLocalDate()),
        extract.madeAt().toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString());
  }

  String versions() {
    return own("versions", extract.versions().size(), extract.versions());
  }

  PdfPages pages(String titleKey, Rectangle size) {
    String title = label(titleKey);
    return new PdfPages(
        new Imprint(
            title + " · " + extract.depot(),
            extract.depot() + " · " + standing(),
            versions(),
            null,
            extract.madeAt().toInstant(),
            locale()),
        title,
        size);
  }
}
