package org.cuadrante.formats.duties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Duty;
import org.cuadrante.model.check.DutyCheck;
import org.cuadrante.model.check.NameCheck;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;

/** Turns the rows of one sheet into duties, in order, remembering what the rows above have said. */
final class DutyRowReader {
  /** A longer duty is lawful to the model, but likelier to be a slip of the finger. */
  private static final int LONG_DUTY = 16 * 60;

  private static final Set<String> NO_VALUE =
      Set.of("nan", "null", "n/a", "#n/a", "#n/d", "-", "–", "—");

  private final Layout<DutyField> layout;
  private final DutyOptions options;
  private final Notation clock;
  private final Notation work;
  private final Map<String, String> placeSpellings = new HashMap<>();
  private final Map<String, String> typeSpellings = new HashMap<>();
  private final Map<List<String>, Integer> firstRows = new HashMap<>();
  private final List<Message> problems = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();
  private String type = "";

  DutyRowReader(Layout<DutyField> layout, DutyOptions options, Notation clock, Notation work) {
    this.layout = layout;
    this.options = options;
    this.clock = clock;
    this.work = work;
  }

  /** The repairs that were made to the row are the first of its notes. */
  DutyRow read(Row row, List<Message> repairs) {
    problems.clear();
    notes.clear();
    String id = value(row, DutyField.ID);
    if (isTypeHeading(row)) {
      readType(row);
      return passedOver(row, Message.of("dutysheet.typeHeading", Excerpt.of(type)));
    }
    if (isTitleOrTotal(row)) {
      String text = Excerpt.of(String.join(" ", row.cells()).strip());
      return passedOver(row, Message.of("dutysheet.skipped", text));
    }
    notes.addAll(repairs);
    readType(row);
    if (layout.has(DutyField.TYPE)) {
      NameCheck.problem("scenario.field.typeId", type).ifPresent(problems::add);
    }
    Integer first = id.isEmpty() ? null : firstRows.putIfAbsent(List.of(type, id), row.number());
    if (first != null) {
      problems.add(Message.of("dutysheet.duplicate", first));
    }
    Optional<Duty> duty = duty(row, id);
    duty.ifPresent(found -> problems.addAll(DutyCheck.problems(found)));
    return new DutyRow(
        row.number(), type, id, problems.isEmpty() ? duty.orElseThrow() : null, problems, notes);
  }

  private DutyRow passedOver(Row row, Message why) {
    return new DutyRow(row.number(), type, value(row, DutyField.ID), null, List.of(), List.of(why));
  }

  /** A period type with no duty beside it heads the rows beneath. */
  private boolean isTypeHeading(Row row) {
    return Stream.of(DutyField.values())
            .allMatch(field -> value(row, field).isEmpty() != (field == DutyField.TYPE))
        && !isTotalRuleOrComment(row);
  }

  /**
   * A row with something like a duty number is never passed over: its times may be missing by
   * mistake.
   */
  private boolean isTitleOrTotal(Row row) {
    if (Times.couldBeOne(value(row, DutyField.START))
        || Times.couldBeOne(value(row, DutyField.END))) {
      return false;
    }
    boolean lone = row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1;
    boolean onlyASum =
        Stream.of(DutyField.ID, DutyField.PLACE, DutyField.START, DutyField.END)
            .allMatch(field -> value(row, field).isEmpty());
    return isTotalRuleOrComment(row)
        || onlyASum
        || (lone && !value(row, DutyField.ID).matches("\\S*\\d\\S*"));
  }

  private static boolean isTotalRuleOrComment(Row row) {
    boolean total =
        row.cells().stream()
            .anyMatch(
                cell ->
                    Labels.key(cell).matches("(grand |sub)?(total|totals|totales|sum|suma)\\b.*"));
    boolean rule = row.cells().stream().allMatch(cell -> cell.matches("[-=_:*]*"));
    return total || rule || row.cell(0).startsWith("# ");
  }

  /** An empty cell continues the type above, as merged cells do. */
  private void readType(Row row) {
    String label = value(row, DutyField.TYPE);
    if (!label.isEmpty()) {
      type = typeSpellings.computeIfAbsent(Labels.key(label), key -> label);
    }
  }

  private Optional<Duty> duty(Row row, String id) {
    OptionalInt startClock = time(row, DutyField.START, clock);
    OptionalInt endClock = time(row, DutyField.END, clock);
    OptionalInt paid =
        layout.has(DutyField.WORK) ? time(row, DutyField.WORK, work) : OptionalInt.of(0);
    if (startClock.isEmpty() || endClock.isEmpty() || paid.isEmpty()) {
      return Optional.empty();
    }
    ServiceDay day = options.serviceDay();
    int start = day.start(startClock.getAsInt(), value(row, DutyField.START));
    int end = day.end(start, endClock.getAsInt());
    if (start != startClock.getAsInt()) {
      notes.add(
          Message.of(
              "dutysheet.nightDuty",
              Hours.clock(day.begins()),
              Hours.clock(start),
              Hours.clock(end)));
    }
    if (end - start > LONG_DUTY) {
      notes.add(Message.of("dutysheet.longDuty", Hours.length(end - start)));
    }
    String label =
        layout.has(DutyField.PLACE) ? value(row, DutyField.PLACE) : Labels.tidy(options.place());
    String place = placeSpellings.computeIfAbsent(Labels.key(label), key -> label);
    return Optional.of(
        new Duty(
            id,
            place,
            start,
            end,
            layout.has(DutyField.WORK) ? paid.getAsInt() : Math.max(0, end - start)));
  }

  private OptionalInt time(Row row, DutyField field, Notation notation) {
    String text = layout.value(row, field);
    OptionalInt minutes = Times.minutes(text, notation);
    if (minutes.isEmpty()) {
      problems.add(
          text.isEmpty()
              ? Message.of("dutysheet.empty", field.label())
              : Message.of("dutysheet.notATime", field.label(), Excerpt.of(text)));
    }
    return minutes;
  }

  /** What programs write for "nothing" is no duty number or place. */
  private String value(Row row, DutyField field) {
    String text = layout.value(row, field);
    return NO_VALUE.contains(text.toLowerCase(Locale.ROOT)) || text.startsWith("ERROR:#")
        ? ""
        : text;
  }
}
