package org.cuadrante.formats.duties;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.model.Limits;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;

/** Settles what holds for a whole sheet, and keeps its rows consistent with one another. */
final class DutySheetReader {
  private final Layout<DutyField> layout;
  private final DutyOptions options;
  private final Row header;
  private final List<RowRepairs.Repaired> repaired;
  private final List<Row> body;
  private final List<Message> problems = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();

  DutySheetReader(Sheet sheet, Layout<DutyField> layout, DutyOptions options) {
    this.layout = layout;
    this.options = options;
    this.header = sheet.row(layout.headerRow());
    this.repaired = RowRepairs.bodyOf(sheet, layout);
    this.body = repaired.stream().map(RowRepairs.Repaired::row).toList();
  }

  DutySheet read() {
    requireColumns();
    if (!problems.isEmpty()) {
      return new DutySheet(List.of(), problems, notes, List.of());
    }
    List<BareNumber> workNumbers = numbersIn(DutyField.WORK);
    List<Notation> possible =
        Notation.ofWorkTimes(workNumbers, layout.value(header, DutyField.WORK));
    Notation clock = Notation.ofClockTimes(numbersIn(DutyField.START, DutyField.END));
    Notation work = Objects.requireNonNullElse(options.workNotation(), possible.get(0));
    if (!layout.has(DutyField.WORK)) {
      notes.add(Message.of("dutysheet.noWorkColumn"));
    } else if (options.workNotation() == null && possible.size() > 1) {
      problems.add(question(possible));
    } else if (!workNumbers.isEmpty()) {
      notes.add(Message.of("dutysheet.workNotation", work.label()));
    }
    if (clock != Notation.HOURS_AND_MINUTES) {
      notes.add(Message.of("dutysheet.clockNotation", clock.label()));
    }
    DutyRowReader reader = new DutyRowReader(layout, options, clock, work);
    List<DutyRow> rows =
        repaired.stream().map(each -> reader.read(each.row(), each.notes())).toList();
    requireSomeButNotTooMany(rows);
    return new DutySheet(rows, problems, notes, workNumbers.isEmpty() ? List.of() : possible);
  }

  private void requireColumns() {
    List<Message> missing =
        Stream.of(DutyField.values())
            .filter(field -> field.required() && !layout.has(field))
            .filter(field -> field != DutyField.PLACE || options.place().isBlank())
            .map(DutyField::label)
            .toList();
    List<String> headings =
        header.cells().stream().filter(cell -> !cell.isEmpty()).limit(30).map(Excerpt::of).toList();
    if (!missing.isEmpty()) {
      problems.add(
          headings.isEmpty()
              ? Message.of("dutysheet.noHeader", missing)
              : Message.of("dutysheet.missingColumns", missing, headings).at(header.place()));
    }
  }

  private void requireSomeButNotTooMany(List<DutyRow> rows) {
    Map<String, Long> byType =
        rows.stream().filter(row -> !row.skipped()).collect(groupingBy(DutyRow::type, counting()));
    if (byType.isEmpty()) {
      problems.add(Message.of("dutysheet.noDuties"));
    } else if (byType.size() > Limits.PERIOD_TYPES) {
      problems.add(Message.of("dutysheet.tooManyTypes", byType.size(), Limits.PERIOD_TYPES));
    } else if (Collections.max(byType.values()) > Limits.DUTIES_A_TYPE) {
      problems.add(
          Message.of(
              "dutysheet.tooManyDuties", Collections.max(byType.values()), Limits.DUTIES_A_TYPE));
    }
  }

  /** Shows the two readings of the first value on which they differ. */
  private Message question(List<Notation> possible) {
    BiFunction<Row, Integer, Integer> reading =
        (row, which) ->
            Times.minutes(layout.value(row, DutyField.WORK), possible.get(which)).orElse(0);
    Row example =
        body.stream()
            .filter(row -> !reading.apply(row, 0).equals(reading.apply(row, 1)))
            .findFirst()
            .orElse(body.get(0));
    return Message.of(
            "dutysheet.whichNotation",
            layout.value(example, DutyField.WORK),
            Hours.length(reading.apply(example, 0)),
            Hours.length(reading.apply(example, 1)))
        .at(example.place());
  }

  /** Totals are left out, since they have no start. */
  private List<BareNumber> numbersIn(DutyField... fields) {
    return body.stream()
        .filter(row -> !layout.value(row, DutyField.START).isEmpty())
        .flatMap(
            row ->
                Stream.of(fields)
                    .flatMap(field -> BareNumber.parse(layout.value(row, field)).stream()))
        .toList();
  }
}
