package org.cuadrante.formats.staff;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cuadrante.formats.sheet.Field;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.formats.table.Cells;
import org.cuadrante.formats.table.Cue;
import org.cuadrante.formats.table.Doubt;
import org.cuadrante.formats.table.Heading;
import org.cuadrante.formats.table.Table;
import org.cuadrante.formats.table.Vocabulary;
import org.cuadrante.formats.table.Weighed;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.text.Message;

/** Weighs which column of a staff list holds each field, by its heading and by its values. */
final class StaffColumns {
  private static final int SAMPLE_ROWS = 200;
  private static final int EXAMPLES = 2;
  private static final Vocabulary CONTACTS =
      new Vocabulary(
          EnumSet.of(Cue.PHONE, Cue.EMAIL, Cue.NUMBER, Cue.STAFF, Cue.DRIVER, Cue.FILLER));

  /** A column that weighs less than this has no heading for it, and is only a guess. */
  private static final double GUESS = 1.5;

  private final Table table;
  private final List<Row> sample;
  private final Map<StaffField, Integer> chosen = new EnumMap<>(StaffField.class);
  private final List<Doubt> doubts = new ArrayList<>();

  StaffColumns(Table table, Answers answers) {
    this.table = table;
    sample =
        table.records(StaffTables.KIND, SAMPLE_ROWS).stream()
            .map(row -> table.rows().get(row).row())
            .toList();
    Set<StaffField> open = EnumSet.allOf(StaffField.class);
    for (StaffField field : StaffField.values()) {
      answers
          .column(field.topic(), table)
          .ifPresent(
              column -> {
                open.remove(field);
                chosen.put(field, column);
              });
    }
    chosen.values().removeIf(column -> column < 0);
    open.forEach(this::choose);
    if (open.contains(StaffField.SURNAME) && holdsAllOf(StaffField.NAME, StaffField.SURNAME)) {
      chosen.keySet().removeAll(List.of(StaffField.SURNAME, StaffField.SECOND_SURNAME));
    } else if (open.contains(StaffField.NAME) && holdsAllOf(StaffField.SURNAME, StaffField.NAME)) {
      chosen.remove(StaffField.NAME);
    }
  }

  Layout<StaffField> layout() {
    return new Layout<>(table.headerRow(), chosen);
  }

  List<Doubt> doubts() {
    return doubts;
  }

  /** Of two sure headings, such as a payroll number and a badge, the first is taken. */
  private void choose(StaffField field) {
    List<Weighed<Integer>> ranked =
        Weighed.ranked(
            IntStream.range(0, table.headings().size())
                .filter(column -> !chosen.containsValue(column))
                .mapToObj(
                    column ->
                        new Weighed<>(column, weight(field, table.heading(column), values(column))))
                .filter(candidate -> candidate.weight() > 0));
    if (ranked.isEmpty()) {
      return;
    }
    Weighed<Integer> best = ranked.get(0);
    chosen.put(field, best.value());
    List<Weighed<Integer>> close =
        ranked.stream().filter(each -> each.isCloseTo(best)).limit(2).toList();
    if (field == StaffField.NUMBER
        && (best.weight() < GUESS || (close.size() > 1 && best.weight() < 4))) {
      List<Doubt.Choice> choices =
          new ArrayList<>(close.stream().map(each -> choice(each.value())).toList());
      if (choices.size() == 1) {
        choices.add(new Doubt.Choice(Doubt.NONE, Message.of("stafflist.noColumn"), List.of()));
      }
      doubts.add(new Doubt(field.topic(), Message.of("stafflist.ask.number"), choices));
    }
  }

  private Doubt.Choice choice(int column) {
    return new Doubt.Choice(
        table.nameOf(column),
        Message.of("table.column", Excerpt.of(table.nameOf(column))),
        sample.stream()
            .limit(EXAMPLES)
            .map(row -> Message.of("common.at", row.place(), Excerpt.of(row.cell(column))))
            .toList());
  }

  private double weight(StaffField field, Heading heading, List<String> values) {
    if (StaffField.CONDITIONS.contains(field)) {
      return asConditions(field, heading, values);
    }
    double digits = values.isEmpty() ? 0.5 : Field.share(values, Cells::hasDigit);
    boolean contact =
        asContact(Cue.PHONE, heading, values) + asContact(Cue.EMAIL, heading, values) > 0;
    if (field != StaffField.PHONE
        && field != StaffField.EMAIL
        && (isOfSomethingElse(heading) || contact || isSurelyOfConditions(heading))) {
      return 0;
    }
    double byHeading =
        switch (field) {
          case NUMBER -> asNumber(heading, values, digits);
          case NAME -> digits > 0.5 && !heading.says(Cue.NAME) ? 0 : asName(heading);
          case SURNAME -> asSurname(heading);
          case SECOND_SURNAME ->
              heading.says(Cue.SECOND_SURNAME) ? 5 : heading.says(Cue.SURNAME) ? 3 : 0;
          case SENIORITY ->
              heading.says(Cue.SENIORITY)
                  ? 4 + digits
                  : heading.says(Cue.JOINED) && digits > 0 ? 3 + digits : 0;
          case HOME_PLACE -> asPlace(heading, values);
          case PREFERENCE -> asPreference(heading, values);
          case PHONE -> asContact(Cue.PHONE, heading, values);
          case EMAIL -> asContact(Cue.EMAIL, heading, values);
          case CONTRACT, SHARE, WEEKDAYS, EARLIEST_START, LATEST_END, QUALIFICATIONS -> 0;
        };
    return byHeading > GUESS ? byHeading - Math.min(heading.unknownWords(), 2) * 0.5 : byHeading;
  }

  /**
   * A plain "No." over 1, 2, 3 counts the rows, and is the staff number only if nothing else is.
   */
  private static double asNumber(Heading heading, List<String> values, double digits) {
    double distinct =
        values.isEmpty() ? 1 : values.stream().distinct().count() / (double) values.size();

    if (heading.cues().isEmpty()) {
      return !values.isEmpty()
              && distinct == 1
              && values.stream().allMatch(value -> value.matches("\\p{L}{0,4}-?\\d{1,8}"))
          ? 1.3
          : 0;
    }
    if (!heading.saysOnly(Cue.NUMBER, Cue.STAFF, Cue.DRIVER, Cue.COUNTER)
        || (!heading.says(Cue.NUMBER)
            && digits < 0.5
            && values.stream().anyMatch(value -> value.contains(" ")))) {
      return 0;
    }
    if (heading.says(Cue.STAFF, Cue.DRIVER)) {
      return (heading.says(Cue.NUMBER) ? 4 : 2 + digits * 1.5) + distinct;
    }
    boolean counter =
        IntStream.range(0, values.size()).allMatch(i -> values.get(i).matches((i + 1) + "\\.?"));
    return heading.says(Cue.COUNTER) ? 0.5 : counter ? 1.6 : 2.6 + distinct;
  }

  private static double asName(Heading heading) {
    if (!heading.saysOnly(Cue.NAME, Cue.GIVEN_NAME, Cue.STAFF, Cue.DRIVER)
        && !(heading.says(Cue.SURNAME) && heading.says(Cue.NAME, Cue.GIVEN_NAME))) {
      return 0;
    }
    return heading.says(Cue.GIVEN_NAME)
        ? 5
        : heading.says(Cue.NAME) ? 4.5 : heading.says(Cue.STAFF, Cue.DRIVER) ? 3 : 0;
  }

  /** Beside "Prénom" or "Vorname", the word for a name means the surname. */
  private double asSurname(Heading heading) {
    boolean besideGivenName =
        table.heading(chosen.getOrDefault(StaffField.NAME, -1)).says(Cue.GIVEN_NAME);
    if (heading.says(Cue.SURNAME) && !heading.says(Cue.SECOND_SURNAME)) {
      return 5;
    }
    return besideGivenName
            && heading.says(Cue.NAME)
            && heading.saysOnly(Cue.NAME)
            && heading.unknownWords() == 0
        ? 3
        : 0;
  }

  private static double asPlace(Heading heading, List<String> values) {
    if (!heading.says(Cue.PLACE, Cue.DEPOT)
        || heading.says(Cue.JOINED, Cue.DATE)
        || (!values.isEmpty() && values.stream().allMatch(PreferenceWords::isAShift))) {
      return 0;
    }
    return heading.says(Cue.PREFERENCE) || (heading.says(Cue.PLACE) && heading.says(Cue.DEPOT))
        ? 5
        : heading.says(Cue.PLACE) ? 4 : 3;
  }

  /** A column of shifts counts only if it speaks of parts of the day, and not of numbers. */
  private static double asPreference(Heading heading, List<String> values) {
    if (!heading.saysOnly(Cue.PREFERENCE, Cue.SHIFT, Cue.STAFF, Cue.DRIVER)) {
      return 0;
    }
    boolean shifts = values.isEmpty() || values.stream().anyMatch(PreferenceWords::isAShift);
    return heading.says(Cue.PREFERENCE) && (shifts || heading.unknownWords() == 0)
        ? 5
        : heading.says(Cue.SHIFT) && shifts ? 3 : 0;
  }

  /** Any other word, as in "Emergency phone", may make it somebody else's. The fullest is taken. */
  private double asContact(Cue way, Heading heading, List<String> values) {
    Heading said = CONTACTS.read(heading.text());
    return said.says(way) && said.unknownWords() == 0
        ? 4 + values.size() / (sample.size() + 1.0)
        : 0;
  }

  /** A vague heading, such as "Days", counts only above values that fit it. */
  private static double asConditions(StaffField field, Heading heading, List<String> values) {
    int rank = field.rankOf(heading.text());
    boolean fits =
        field == StaffField.SHARE
            ? values.stream()
                .anyMatch(value -> ConditionsCells.share(value, heading.text()).isPresent())
            : field.fit(values) > 0;
    return rank == 0 ? 5 : rank > 0 && fits && !values.isEmpty() ? 3 : 0;
  }

  private static boolean isSurelyOfConditions(Heading heading) {
    return StaffField.CONDITIONS.stream().anyMatch(field -> field.rankOf(heading.text()) == 0);
  }

  /** Whether one column holds whole names, of which the other repeats a part. */
  private boolean holdsAllOf(StaffField whole, StaffField part) {
    Layout<StaffField> layout = layout();
    return layout.has(whole)
        && layout.has(part)
        && !sample.isEmpty()
        && sample.stream()
            .allMatch(
                row ->
                    Labels.words(layout.value(row, whole))
                        .containsAll(Labels.words(layout.value(row, part))));
  }

  private List<String> values(int column) {
    return sample.stream()
        .map(row -> row.cell(column))
        .filter(value -> !Cells.isNothing(value))
        .toList();
  }

  private static boolean isOfSomethingElse(Heading heading) {
    return heading.says(Cue.OTHER, Cue.LEFT, Cue.STATUS, Cue.NOTE) && !heading.says(Cue.SENIORITY);
  }
}
