package org.cuadrante.cli;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cuadrante.formats.duties.DutyField;
import org.cuadrante.formats.duties.DutyLayouts;
import org.cuadrante.formats.duties.DutyOptions;
import org.cuadrante.formats.duties.DutyReading;
import org.cuadrante.formats.duties.DutyRow;
import org.cuadrante.formats.duties.DutySheet;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.formats.table.DaySet;
import org.cuadrante.formats.table.Doubt;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Duty;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sheets of one file for the {@code duties} command, and words its questions as options.
 */
final class DutyFileReading {
  private final DutyOptions options;
  private final Map<DutyField, String> columns;
  private final Answers answers;
  private final @Nullable String type;
  private final List<Message> notes;
  private final List<Message> problems = new ArrayList<>();
  private final Map<String, List<Duty>> byType = new LinkedHashMap<>();
  private final Map<String, String> titles = new HashMap<>();

  /** What is assumed on the way is added to the notes. */
  DutyFileReading(
      DutyOptions options,
      Map<DutyField, String> columns,
      Map<String, String> answers,
      @Nullable String type,
      List<Message> notes) {
    this.options = options;
    this.columns = columns;
    // The command prints no needs, so a fault among them must not stop it.
    this.answers = new Answers(null, answers).with(DutyReading.NEEDS, Doubt.NONE);
    this.type = type;
    this.notes = notes;
  }

  List<Duty> duties(List<Sheet> sheets) {
    readings(sheets).forEach(this::take);
    InvalidInputException.throwIfAny(problems);
    if (type == null && byType.size() > 1) {
      notes.add(Message.of("cli.duties.severalTypes", List.copyOf(byType.keySet())));
    }
    Collection<String> wanted = type == null ? byType.keySet() : typesCalled(type);
    if (wanted.isEmpty()) {
      throw new InvalidInputException(
          Message.of("cli.duties.noSuchType", List.copyOf(byType.keySet())));
    }
    return wanted.stream().flatMap(name -> byType.getOrDefault(name, List.of()).stream()).toList();
  }

  /** Those with that very name, or else those that run on the days that it names. */
  private List<String> typesCalled(String name) {
    DaySet days = DaySet.in(name);
    Function<String, DaySet> daysOf =
        label ->
            DaySet.in(label).isEmpty()
                ? DaySet.in(titles.getOrDefault(label, ""))
                : DaySet.in(label);
    return Stream.<Predicate<String>>of(
            label -> Labels.key(label).equals(Labels.key(name)),
            label -> Labels.key(titles.getOrDefault(label, "")).equals(Labels.key(name)),
            label -> DaySet.isAllOf(name) && daysOf.apply(label).equals(days),
            label -> DaySet.isAllOf(name) && daysOf.apply(label).includes(days))
        .map(test -> byType.keySet().stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .filter(
            found -> found.size() == 1 || found.stream().map(Labels::key).distinct().count() == 1)
        .orElse(List.of());
  }

  /** Where no sheet has duties, the first is read all the same, so that its problems are told. */
  private Map<Sheet, DutyReading> readings(List<Sheet> sheets) {
    Map<Sheet, DutyReading> found = new LinkedHashMap<>();
    List<Sheet> named =
        sheets.stream()
            .filter(sheet -> type != null && Labels.key(sheet.name()).equals(Labels.key(type)))
            .toList();
    for (Sheet sheet : named.isEmpty() ? sheets : named) {
      if (named.isEmpty() && sheet.marks().hidden()) {
        notes.add(placed(Message.of("table.hiddenSheet"), sheet));
      } else {
        read(sheet)
            .filter(reading -> reading.holdsDuties() || sheets.size() == 1 || !named.isEmpty())
            .ifPresentOrElse(
                reading -> found.put(sheet, reading),
                () -> notes.add(placed(Message.of("dutysheet.noDuties"), sheet)));
      }
    }
    if (found.isEmpty()) {
      Sheet first =
          (named.isEmpty() ? sheets : named)
              .stream().min(comparing(sheet -> sheet.marks().hidden())).orElseThrow();
      found.put(
          first,
          read(first)
              .orElseThrow(() -> new InvalidInputException(placed(unknownHeadings(first), first))));
    }
    return found;
  }

  /** Nothing if the sheet lacks a heading that was named. */
  private Optional<DutyReading> read(Sheet sheet) {
    Optional<Answers> named =
        columns.isEmpty() ? Optional.of(Answers.NONE) : DutyLayouts.naming(sheet, columns);
    return named.map(given -> DutyReading.of(sheet, options, answers.updatedBy(given)));
  }

  private void take(Sheet sheet, DutyReading reading) {
    DutySheet understood = reading.understood();
    if (columns.isEmpty()) {
      notes.add(placed(Message.of("cli.duties.guessed", describe(reading)), sheet));
    }
    understood.allNotes().forEach(note -> notes.add(placed(note, sheet)));
    reading
        .doubts()
        .forEach(
            doubt ->
                doubt
                    .asRefusal(choice -> option(doubt, choice))
                    .forEach(line -> problems.add(placed(line, sheet))));
    understood.allProblems().forEach(problem -> problems.add(placed(problem, sheet)));
    if (understood.rows().isEmpty() && !reading.layout().body(sheet).isEmpty()) {
      problems.add(Message.of("cli.duties.nameColumns"));
    }
    titles.put(sheet.name(), reading.title());
    for (DutyRow row : understood.rows()) {
      if (row.duty() != null) {
        byType
            .computeIfAbsent(
                row.type().isEmpty() ? sheet.name() : row.type(), name -> new ArrayList<>())
            .add(row.duty());
      }
    }
  }

  private static String option(Doubt doubt, Doubt.Choice choice) {
    if (doubt.topic().equals(DutyReading.WORK_AS)) {
      return "--work-as " + choice.answer();
    }
    boolean column =
        Stream.of(DutyField.values()).anyMatch(field -> field.topic().equals(doubt.topic()));
    String pair = doubt.topic() + "=" + choice.answer();
    return (column ? "--columns " : "--answer ")
        + (pair.matches("[\\w=-]+") ? pair : "\"" + pair + "\"");
  }

  private Message unknownHeadings(Sheet sheet) {
    DutyReading guess = DutyReading.of(sheet, options, Answers.NONE);
    List<String> keys = guess.columnNames().stream().map(Labels::key).toList();
    List<String> unknown =
        columns.values().stream().filter(heading -> !keys.contains(Labels.key(heading))).toList();
    return Message.of(
            "cli.duties.unknownHeadings",
            unknown,
            guess.columnNames().stream().map(Excerpt::of).toList())
        .at(
            Message.of(
                "sheet.row", Math.max(sheet.rows().get(0).number(), guess.layout().headerRow())));
  }

  private static List<String> describe(DutyReading reading) {
    return new TreeMap<>(reading.layout().columns())
        .entrySet().stream()
            .map(
                column ->
                    column.getKey().topic()
                        + "="
                        + Excerpt.of(reading.columnNames().get(column.getValue())))
            .toList();
  }

  private static Message placed(Message message, Sheet sheet) {
    return sheet.name().isEmpty() ? message : message.at(Message.of("sheet.named", sheet.name()));
  }
}
