package org.cuadrante.formats.roster;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Line;
import org.cuadrante.model.LineKind;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.TaskList;

/** The words that the exports of one version share, in one language. */
final class Wording extends ExportWords {

  private final RosterDocument document;

  Wording(RosterDocument document, Locale locale) {
    super(locale);
    this.document = document;
  }

  String driver(Line line) {
    return document
        .holder(line)
        .map(Holder::name)
        .orElseGet(
            () -> text(document.draft() ? "draftLine" : "vacant", Integer.toString(line.number())));
  }

  String driver(Line line, PdfPages pages) {
    return document.holder(line).map(held -> printable(held, pages)).orElseGet(() -> driver(line));
  }

  String staffNumber(Line line) {
    return document.holder(line).map(Holder::staffNumber).orElse("");
  }

  /** A regular's pattern, or the word for a rota or for a relief driver. */
  String pattern(Line line) {
    return line.kind()
        .list()
        .map(TaskList::pattern)
        .orElseGet(() -> label(line.kind() instanceof LineKind.Rotating ? "rota" : "relief"));
  }

  String version() {
    return document.draft()
        ? text("draftOf", made())
        : text("version", Integer.toString(document.version()), date(document.effective()));
  }

  /** The date on which the version was published, or the draft made. */
  String made() {
    return date(
        LocalDate.ofInstant(document.publishedAt(), document.roster().scenario().timeZone()));
  }

  /** The dates of a line's turns of leave, in order. */
  String leave(Line line) {
    return DateRange.joined(document.roster().leaveOf(line)).stream()
        .map(this::range)
        .collect(joining(",  "));
  }

  /** The duties that a list holds in a term, each after its kind of day. */
  String duties(TaskList list, DateRange term) {
    Map<String, String> held = list.dutiesOn(term.first());
    return document.roster().scenario().periodTypes().stream()
        .map(PeriodType::id)
        .filter(held::containsKey)
        .map(type -> type + " " + held.get(type))
        .collect(joining("  ·  "));
  }

  /** The dates that totals are counted over. */
  String horizon() {
    NavigableSet<LocalDate> dates = document.roster().scenario().dates();
    return text("horizon", date(dates.first()), date(dates.last()));
  }

  /** Explains the figures whose names do not. */
  String lifeKey() {
    return text("lifeKey", length(document.roster().scenario().rules().maxStartSpreadMinutes()));
  }
}
