package org.cuadrante.formats.staff;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Preference;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a staff list, and finds all that is wrong with them in one pass. */
final class StaffSheetReader {

  private final Layout<StaffField> layout;
  private final Row header;
  private final List<Row> body;
  private final SeniorityNotation notation;
  private final List<Double> orders;
  private final Map<String, Row> numbers = new HashMap<>();
  private final List<Message> problems = new ArrayList<>();

  StaffSheetReader(Sheet sheet, Layout<StaffField> layout, @Nullable SeniorityNotation chosen) {
    this.layout = layout;
    header = sheet.row(layout.headerRow());
    body = layout.body(sheet).stream().filter(row -> !isTotalOrRemark(row, layout)).toList();
    List<String> values =
        body.stream()
            .map(row -> layout.value(row, StaffField.SENIORITY))
            .filter(value -> !value.isEmpty())
            .toList();
    notation =
        chosen != null
            ? chosen
            : SeniorityNotation.guess(layout.value(header, StaffField.SENIORITY), values);
    orders =
        values.stream().map(notation::order).flatMap(Optional::stream).distinct().sorted().toList();
  }

  StaffSheet read() {
    List<Message> missing =
        Stream.of(StaffField.NUMBER, StaffField.NAME)
            .filter(
                field ->
                    !layout.has(field)
                        && !(field == StaffField.NAME && layout.has(StaffField.SURNAME)))
            .map(StaffField::label)
            .toList();
    List<StaffRow> rows = new ArrayList<>();
    if (!missing.isEmpty()) {
      problems.add(Message.of("staff.sheet.missingColumns", missing));
    } else if (body.isEmpty()) {
      problems.add(Message.of("staff.sheet.nobody"));
    } else if (body.size() > StaffSheet.MOST_DRIVERS) {
      problems.add(Message.of("staff.sheet.tooMany", body.size(), StaffSheet.MOST_DRIVERS));
    } else {
      body.forEach(row -> driver(row).ifPresent(rows::add));
    }
    return new StaffSheet(rows, notation, problems);
  }

  private Optional<StaffRow> driver(Row row) {
    int earlier = problems.size();
    String number = text(row, StaffField.NUMBER, layout.value(row, StaffField.NUMBER));
    String name =
        text(
            row,
            StaffField.NAME,
            Stream.of(StaffField.NAME, StaffField.SURNAME, StaffField.SECOND_SURNAME)
                .map(field -> layout.value(row, field))
                .filter(part -> !part.isEmpty())
                .collect(joining(" ")));
    Row first = number.isEmpty() ? null : numbers.putIfAbsent(number.toUpperCase(Locale.ROOT), row);
    if (first != null) {
      refuse(
          row,
          StaffField.NUMBER,
          Message.of("staff.sheet.twice", Excerpt.of(number), first.number()));
    }
    StaffRow driver = new StaffRow(number, name, seniority(row), homePlace(row), preference(row));
    return problems.size() == earlier ? Optional.of(driver) : Optional.empty();
  }

  private String text(Row row, StaffField field, String text) {
    StaffText.problem(text).ifPresent(problem -> refuse(row, field, problem));
    return text;
  }

  private @Nullable String homePlace(Row row) {
    if (!layout.has(StaffField.HOME_PLACE)) {
      return null;
    }
    String place = layout.value(row, StaffField.HOME_PLACE);
    return place.isEmpty() || place.equals("-") ? "" : text(row, StaffField.HOME_PLACE, place);
  }

  private @Nullable Integer seniority(Row row) {
    String text = layout.value(row, StaffField.SENIORITY);
    Optional<Double> order = notation.order(text);
    if (order.isEmpty() && !text.isEmpty()) {
      refuse(
          row,
          StaffField.SENIORITY,
          Message.of("staff.sheet.seniority", Excerpt.of(text), notation.label()));
    }
    return order
        .map(
            value ->
                notation == SeniorityNotation.RANK
                    ? value.intValue()
                    : Collections.binarySearch(orders, value) + 1)
        .orElse(null);
  }

  private @Nullable Preference preference(Row row) {
    if (!layout.has(StaffField.PREFERENCE)) {
      return null;
    }
    String text = layout.value(row, StaffField.PREFERENCE);
    Optional<Preference> preference = PreferenceWords.read(text);
    if (preference.isEmpty()) {
      refuse(row, StaffField.PREFERENCE, Message.of("staff.sheet.preference", Excerpt.of(text)));
    }
    return preference.orElse(null);
  }

  private void refuse(Row row, StaffField field, Message problem) {
    problems.add(problem.at(field.label()).at(row.place()));
  }

  /** A line that adds up the list, or has nothing in any column that is read. */
  private static boolean isTotalOrRemark(Row row, Layout<StaffField> layout) {
    List<String> read =
        layout.columns().keySet().stream()
            .map(field -> layout.value(row, field))
            .filter(value -> !value.isEmpty())
            .toList();
    String opening =
        row.cells().stream()
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .map(Labels::key)
            .orElse("");
    return read.isEmpty() || opening.matches("total(s|es)?\\b.*");
  }
}
