package org.cuadrante.formats.staff;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Marks;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.formats.table.Cells;
import org.cuadrante.formats.table.Cue;
import org.cuadrante.formats.table.Doubt;
import org.cuadrante.formats.table.Heading;
import org.cuadrante.formats.table.Table;
import org.cuadrante.formats.table.TableRow;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.model.Preference;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a staff list, and finds all that is wrong with them in one pass. */
final class StaffSheetReader {
  private static final int MOST_NOTES = 50;

  /** A row of a serving driver, with the columns of its table. */
  private record Listed(Row row, Layout<StaffField> layout, Table table) {
    String value(StaffField field) {
      return layout.value(row, field);
    }

    Heading heading(StaffField field) {
      return table.heading(layout.columns().getOrDefault(field, -1));
    }
  }

  private final Answers answers;
  private final LocalDate today;
  private final @Nullable SeniorityNotation chosen;
  private final List<Listed> body = new ArrayList<>();
  private final Map<String, Row> numbers = new HashMap<>();
  private final Set<String> otherShifts = new TreeSet<>();
  private final Map<String, Doubt> doubts = new LinkedHashMap<>();
  private final List<Message> problems = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();
  private SeniorityNotation notation = SeniorityNotation.RANK;
  private List<Double> orders = List.of();

  StaffSheetReader(@Nullable SeniorityNotation chosen, Answers answers, LocalDate today) {
    this.chosen = chosen;
    this.answers = answers;
    this.today = today;
  }

  StaffListReading read(Sheet sheet) {
    List<Table> tables = Table.in(sheet, StaffTables.KIND, answers.headerRow());
    List<Layout<StaffField>> layouts = tables.stream().map(this::gather).toList();
    List<String> values =
        body.stream()
            .map(driver -> driver.value(StaffField.SENIORITY))
            .filter(value -> !value.isEmpty())
            .toList();
    notation =
        chosen != null
            ? chosen
            : SeniorityNotation.guess(
                tables
                    .get(0)
                    .heading(layouts.get(0).columns().getOrDefault(StaffField.SENIORITY, -1))
                    .text(),
                values);
    orders =
        values.stream().map(notation::order).flatMap(Optional::stream).distinct().sorted().toList();
    List<Message> missing =
        Stream.of(StaffField.NUMBER, StaffField.NAME)
            .filter(
                field ->
                    layouts.stream()
                        .anyMatch(
                            layout ->
                                !layout.has(field)
                                    && !(field == StaffField.NAME
                                        && layout.has(StaffField.SURNAME))))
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
      body.forEach(listed -> driver(listed).ifPresent(rows::add));
    }
    return new StaffListReading(
        new StaffSheet(rows, notation, problems, allNotes()),
        List.copyOf(doubts.values()),
        layouts.get(0),
        tables.get(0).columnNames());
  }

  private List<Message> allNotes() {
    List<Message> all = new ArrayList<>(notes.subList(0, Math.min(notes.size(), MOST_NOTES)));
    if (notes.size() > MOST_NOTES) {
      all.add(Message.of("stafflist.moreLeftOut", notes.size() - MOST_NOTES));
    }
    if (!otherShifts.isEmpty()) {
      all.add(
          Message.of(
              "stafflist.otherShifts", otherShifts.stream().limit(10).map(Excerpt::of).toList()));
    }
    return all;
  }

  /** Keeps the rows of a table that are serving drivers, and gives its columns. */
  private Layout<StaffField> gather(Table table) {
    StaffColumns columns = new StaffColumns(table, answers);
    Layout<StaffField> layout = columns.layout();
    List<String> joined =
        table.rows().stream().map(row -> layout.value(row.row(), StaffField.SENIORITY)).toList();
    boolean dayFirst =
        requireNonNullElse(chosen, SeniorityNotation.guess("", joined))
            != SeniorityNotation.MONTH_FIRST;
    Leavers leavers = new Leavers(table, layout, answers, today, dayFirst);
    for (TableRow each : table.rows()) {
      Row row = each.row();
      if (each.standing() == TableRow.Standing.ABOVE || isFurniture(row, layout)) {
        continue;
      }
      Optional<Message> reason = reasonToLeaveOut(each, layout, leavers);
      reason.ifPresentOrElse(
          why -> notes.add(why.at(row.place())), () -> body.add(new Listed(row, layout, table)));
    }
    Stream.concat(columns.doubts().stream(), leavers.doubts().stream())
        .forEach(doubt -> doubts.putIfAbsent(doubt.topic(), doubt));
    return layout;
  }

  private static Optional<Message> reasonToLeaveOut(
      TableRow each, Layout<StaffField> layout, Leavers leavers) {
    Row row = each.row();
    String text = Excerpt.of(String.join(" ", Cells.filled(row)));
    if (each.standing() == TableRow.Standing.HIDDEN) {
      return Optional.of(Message.of("table.hidden", text));
    }
    if (each.isStruckOut(layout.columns().getOrDefault(StaffField.NUMBER, -1))) {
      return Optional.of(Message.of("table.struck", text));
    }
    // A name alone in its row is a driver whose number is missing, and not a title.
    if (row.cells().size() == 1 && !text.matches("\\S*\\d\\S*") && nameIn(row, layout).isEmpty()) {
      leavers.passTitle(text);
      return Optional.of(Message.of("dutysheet.skipped", text));
    }
    return leavers
        .markOf(row)
        .map(
            mark ->
                Message.of("stafflist.left", Excerpt.of(nameIn(row, layout)), Excerpt.of(mark)));
  }

  private Optional<StaffRow> driver(Listed listed) {
    Row row = listed.row();
    int earlier = problems.size();
    String number = text(row, StaffField.NUMBER, listed.value(StaffField.NUMBER));
    String name = text(row, StaffField.NAME, nameIn(row, listed.layout()));
    Row first = number.isEmpty() ? null : numbers.putIfAbsent(number.toUpperCase(Locale.ROOT), row);
    if (first != null) {
      refuse(
          row,
          StaffField.NUMBER,
          Message.of("staff.sheet.twice", Excerpt.of(number), first.number()));
    }
    StaffRow driver =
        new StaffRow(
            number,
            name,
            seniority(listed),
            homePlace(listed),
            preference(listed),
            phone(listed),
            email(listed),
            new ConditionsReader(row, listed.layout(), listed.table(), problems).read());
    return problems.size() == earlier ? Optional.of(driver) : Optional.empty();
  }

  private static String nameIn(Row row, Layout<StaffField> layout) {
    return Stream.of(StaffField.NAME, StaffField.SURNAME, StaffField.SECOND_SURNAME)
        .map(field -> layout.value(row, field))
        .filter(part -> !part.isEmpty() && !part.equals("-"))
        .collect(joining(" "));
  }

  private String text(Row row, StaffField field, String text) {
    StaffText.problem(text).ifPresent(problem -> refuse(row, field, problem));
    if (text.contains(Marks.UNSAVED_FORMULA)) {
      problems.add(Message.of("dutysheet.unsavedFormula", field.label()).at(row.place()));
    }
    return text;
  }

  private @Nullable String homePlace(Listed listed) {
    if (!listed.layout().has(StaffField.HOME_PLACE)) {
      return null;
    }
    String place = listed.value(StaffField.HOME_PLACE);
    return Cells.isNothing(place) ? "" : text(listed.row(), StaffField.HOME_PLACE, place);
  }

  /** The first of several. A faulty one is no reason to refuse a list. */
  private @Nullable String phone(Listed listed) {
    String text = listed.value(StaffField.PHONE);
    String first = text.replaceFirst("( / |[,;]|(?<=\\d{7})/).*", "").replace('/', ' ').strip();
    if (!StaffText.isAPhone(first) && !Cells.isNothing(text)) {
      notes.add(Message.of("stafflist.notAPhone", Excerpt.of(text)).at(listed.row().place()));
    }
    return StaffText.isAPhone(first) ? first : null;
  }

  /** The first of several, without a name or a {@code mailto:} before it. */
  private @Nullable String email(Listed listed) {
    String text = listed.value(StaffField.EMAIL);
    String first =
        text.replaceFirst("(?i)^(mailto:|[^<@]*<)", "").replaceFirst("( / |[>,;]).*", "").strip();
    if (!StaffText.isAnEmail(first) && !Cells.isNothing(text)) {
      notes.add(Message.of("stafflist.notAnEmail", Excerpt.of(text)).at(listed.row().place()));
    }
    return StaffText.isAnEmail(first) ? first : null;
  }

  private @Nullable Integer seniority(Listed listed) {
    String text = listed.value(StaffField.SENIORITY);
    Optional<Double> order = notation.order(text);
    if (order.isEmpty() && !text.isEmpty()) {
      refuse(
          listed.row(),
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

  /** A column of shifts may hold any kind of shift, while one of preferences must be understood. */
  private @Nullable Preference preference(Listed listed) {
    if (!listed.layout().has(StaffField.PREFERENCE)) {
      return null;
    }
    String text = listed.value(StaffField.PREFERENCE);
    Optional<Preference> preference = PreferenceWords.read(text);
    if (preference.isEmpty() && listed.heading(StaffField.PREFERENCE).says(Cue.SHIFT)) {
      otherShifts.add(text);
      return Preference.NONE;
    }
    if (preference.isEmpty()) {
      refuse(
          listed.row(),
          StaffField.PREFERENCE,
          Message.of("staff.sheet.preference", Excerpt.of(text)));
    }
    return preference.orElse(null);
  }

  private void refuse(Row row, StaffField field, Message problem) {
    problems.add(problem.at(field.label()).at(row.place()));
  }

  /** A total, the foot of a page, or a line with nothing in any column that is read. */
  private static boolean isFurniture(Row row, Layout<StaffField> layout) {
    boolean numbered = layout.value(row, StaffField.NUMBER).matches("\\S*\\d\\S*");
    String opening = Cells.opening(row);
    boolean aName = numbered && !opening.matches("(?i)total(s|es)?\\b.*");
    return layout.columns().keySet().stream().allMatch(field -> layout.value(row, field).isEmpty())
        || Cells.isRuleOrComment(row)
        || (!aName
            && Cells.isFurniture(opening)
            && (Cells.isTotal(row) || row.cells().stream().anyMatch(Cells::hasDigit)));
  }
}
