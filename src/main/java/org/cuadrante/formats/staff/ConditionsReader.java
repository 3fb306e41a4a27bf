package org.cuadrante.formats.staff;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Marks;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.table.Cells;
import org.cuadrante.formats.table.Table;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.formats.text.NameList;
import org.cuadrante.model.Contract;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.Share;
import org.cuadrante.model.check.ContractCheck;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/** Reads the contract and the qualifications in one row of a staff list. */
final class ConditionsReader {
  private final Row row;
  private final Layout<StaffField> layout;
  private final Table table;
  private final List<Message> problems;

  /** What is wrong with the row is added to the problems, with its row and its column. */
  ConditionsReader(Row row, Layout<StaffField> layout, Table table, List<Message> problems) {
    this.row = row;
    this.layout = layout;
    this.table = table;
    this.problems = problems;
  }

  /** None if the table has no column for any of them. */
  @Nullable ConditionsRow read() {
    Set<StaffField> columns = StaffField.CONDITIONS.stream().filter(layout::has).collect(toSet());
    Stream.of(StaffField.CONTRACT, StaffField.QUALIFICATIONS)
        .filter(field -> cell(field).contains(Marks.UNSAVED_FORMULA))
        .map(field -> Message.of("dutysheet.unsavedFormula", field.label()).at(row.place()))
        .forEach(problems::add);
    StaffField.CONDITIONS.stream()
        .filter(field -> layout.value(row, field).matches("ERROR:#(?!N/A).*|#(REF|VALUE|NAME)[!?]"))
        .forEach(field -> refuse(field, Message.of("contract.sheet.error")));
    return columns.isEmpty()
        ? null
        : new ConditionsRow(
            row.number(), columns, cell(StaffField.CONTRACT), limits(), qualifications());
  }

  private @Nullable Contract limits() {
    if (StaffField.LIMITS.stream().allMatch(field -> cell(field).isEmpty())) {
      return null;
    }
    String heading = table.heading(layout.columns().getOrDefault(StaffField.SHARE, -1)).text();
    Share share =
        value(StaffField.SHARE, text -> ConditionsCells.share(text, heading)).orElse(Share.FULL);
    List<DayOfWeek> days = value(StaffField.WEEKDAYS, ConditionsCells::days).orElse(List.of());
    Integer start = value(StaffField.EARLIEST_START, ConditionsCells::clock).orElse(null);
    Integer end = value(StaffField.LATEST_END, ConditionsCells::clock).orElse(null);
    String name =
        Stream.of(
                share.full() ? "" : ConditionsCells.written(share),
                Excerpt.of(cell(StaffField.WEEKDAYS)),
                start == null && end == null
                    ? ""
                    : ConditionsCells.written(start) + "–" + ConditionsCells.written(end))
            .filter(part -> !part.isEmpty())
            .collect(joining(" "));
    return new Contract(
        name.isEmpty() ? ConditionsCells.written(share) : name,
        0,
        share,
        days,
        start,
        end,
        List.of());
  }

  private List<Qualification> qualifications() {
    List<Qualification> held = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String text : NameList.read(cell(StaffField.QUALIFICATIONS))) {
      Optional<Qualification> read =
          parse(StaffField.QUALIFICATIONS, text, ConditionsCells::qualification);
      read.ifPresent(held::add);
      if (read.isPresent() && !seen.add(Labels.key(read.get().name()))) {
        refuse(StaffField.QUALIFICATIONS, Message.of("contract.heldTwice"));
      }
    }
    ContractCheck.qualificationProblems(held.stream().map(Qualification::name).toList())
        .forEach(problem -> refuse(StaffField.QUALIFICATIONS, problem));
    return held;
  }

  private <T> Optional<T> value(StaffField field, Function<String, Optional<T>> parser) {
    return cell(field).isEmpty() ? Optional.empty() : parse(field, cell(field), parser);
  }

  private <T> Optional<T> parse(
      StaffField field, String text, Function<String, Optional<T>> parser) {
    Optional<T> value = parser.apply(text);
    if (value.isEmpty()) {
      refuse(field, Message.of("contract.sheet." + field, Excerpt.of(text)));
    }
    return value;
  }

  private String cell(StaffField field) {
    String text = layout.value(row, field);
    return Cells.isNothing(text) ? "" : text;
  }

  private void refuse(StaffField field, Message problem) {
    problems.add(problem.at(field.label()).at(row.place()));
  }
}
