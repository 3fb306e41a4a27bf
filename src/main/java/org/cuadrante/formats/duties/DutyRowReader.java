package org.cuadrante.formats.duties;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.Marks;
import org.cuadrante.formats.table.Cue;
import org.cuadrante.formats.table.Doubt;
import org.cuadrante.formats.table.TableRow;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.model.Duty;
import org.cuadrante.model.check.DutyCheck;
import org.cuadrante.model.check.NameCheck;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a table into duties under one reading, and accounts for every one of them. */
final class DutyRowReader {

  private final DutyGrid grid;
  private final TableReading reading;
  private final DutyOptions options;
  private final RowTypes types;
  private final RowTriage triage;
  private final RowPlaces places;
  private final @Nullable NeedsColumn needs;
  private final boolean breaksArePaid;
  private final Map<Integer, Stint> stints = new LinkedHashMap<>();
  private final Pieces pieces;
  private final SortedMap<Integer, List<DutyRow>> rows = new TreeMap<>();
  private boolean deductsBreaks;

  DutyRowReader(TableContext table, TableReading reading) {
    grid = table.grid();
    options = table.options();
    this.reading = reading;
    types = table.types(reading.type(), reading.number());
    triage = new RowTriage(table, reading);
    places = new RowPlaces(table, reading);
    needs = NeedsColumn.in(table, reading).orElse(null);
    breaksArePaid = table.answers().say(DutyReading.BREAKS, DutyReading.PAID);
    pieces = new Pieces(stints, new Activities(grid, table.labels(), reading.timing()));
    IntStream.range(0, grid.size())
        .filter(row -> grid.row(row).standing() != TableRow.Standing.ABOVE)
        .forEach(this::sort);
    pieces.gather(reading.number(), types::of).forEach(this::read);
  }

  List<DutyRow> rows() {
    return rows.values().stream().flatMap(List::stream).toList();
  }

  List<Doubt> doubts() {
    return Stream.concat(triage.doubts().stream(), places.doubt().stream()).toList();
  }

  /** Whether some duty's work was found by taking its breaks off its length. */
  boolean deductsBreaks() {
    return deductsBreaks;
  }

  private void sort(int row) {
    Optional<Message> reason =
        types.isHeading(row)
            ? Optional.of(Message.of("dutysheet.typeHeading", Excerpt.of(types.of(row).get(0))))
            : triage.reasonToPassOver(row);
    Optional<Stint> stint = reading.timing().of(row, options.serviceDay()).or(() -> moment(row));
    if (reason.isPresent()) {
      passOver(row, reason.get());
    } else if (stint.isEmpty()) {
      add(row, null, timeProblems(row), List.of());
    } else if (types.of(row).isEmpty()) {
      passOver(row, Message.of("dutysheet.noTick", Excerpt.of(reading.number().raw(row))));
    } else {
      stints.put(row, stint.get());
    }
  }

  /** An activity such as signing on has one time, which counts if the duty has other rows. */
  private Optional<Stint> moment(int row) {
    Timing timing = reading.timing();
    boolean startOnly = timing.end().text(row).isEmpty();
    int clock = (startOnly ? timing.start() : timing.end()).minutes(row, timing.clock());
    boolean signs =
        grid.row(row).row().cells().stream()
            .anyMatch(
                cell ->
                    DutyTables.KIND.vocabulary().ofWhole(cell).stream()
                        .anyMatch(Set.of(Cue.SIGN_ON, Cue.SIGN_OFF)::contains));
    if (clock < 0 || !signs || !(startOnly || timing.start().text(row).isEmpty())) {
      return Optional.empty();
    }
    int time = options.serviceDay().start(clock, "");
    return Optional.of(new Stint(time, time, List.of(), 0));
  }

  private void read(Pieces.Whole whole) {
    int first = Collections.min(whole.rows());
    Stint stint = whole.stint();
    List<Message> problems = new ArrayList<>();
    OptionalInt work = work(whole, problems);
    Duty duty =
        new Duty(
            reading.number().text(first),
            places.start(whole.rows().get(0)),
            stint.start(),
            stint.end(),
            work.orElse(0),
            places.end(whole.rows().get(whole.rows().size() - 1)).orElse(null),
            Duty.Break.worthShowing(stint.breaks()),
            needs == null ? List.of() : needs.of(whole.rows()));
    problems.addAll(DutyCheck.problems(duty));
    if (problems.isEmpty() && duty.work() == 0) {
      problems.add(Message.of("dutysheet.noWork"));
    }
    add(first, duty, problems, notes(whole, first));
    whole.rows().stream()
        .filter(row -> row != first)
        .forEach(
            row ->
                passOver(
                    row,
                    Message.of(
                        "dutysheet.piece", Excerpt.of(duty.id()), grid.row(first).number())));
  }

  private OptionalInt work(Pieces.Whole whole, List<Message> problems) {
    SheetColumn column = reading.work();
    Stint stint = whole.stint();
    if (column == null) {
      for (int row : whole.rows()) {
        reading
            .timing()
            .pauses()
            .faultIn(row, stints.getOrDefault(row, stint), reading.timing().clock())
            .ifPresent(
                pause ->
                    problems.add(
                        Message.of(
                            "dutysheet.oddBreak", pause.label(), Excerpt.of(pause.raw(row)))));
      }
      deductsBreaks |= stint.unpaid() > 0;
      return OptionalInt.of(Math.max(0, breaksArePaid ? stint.length() : stint.net()));
    }
    Notation notation = requireNonNullElse(options.workNotation(), reading.notations().get(0));
    int work = pieces.work(whole, column, notation);
    if (work < 0) {
      whole.rows().stream()
          .filter(row -> column.minutes(row, notation) < 0)
          .limit(1)
          .forEach(row -> problems.add(unreadable(DutyField.WORK, column.raw(row))));
    }
    return work < 0 ? OptionalInt.empty() : OptionalInt.of(work);
  }

  private List<Message> notes(Pieces.Whole whole, int row) {
    List<Message> notes = new ArrayList<>();
    Stint stint = whole.stint();
    SheetColumn start = reading.timing().startOf(row);
    BiConsumer<DutyField, SheetColumn> lostZeros =
        (field, column) -> {
          if (column.hasLostItsZeros(row)) {
            notes.add(
                Message.of(
                    "dutysheet.lostZeros",
                    field.label(),
                    column.raw(row),
                    column.withItsZeros(row)));
          }
        };
    if (reading.timing().clock() == Notation.HOURS_AND_MINUTES) {
      lostZeros.accept(DutyField.START, start);
      lostZeros.accept(DutyField.END, reading.timing().endOf(row));
    }
    if (grid.mended().contains(row) && reading.work() != null) {
      notes.add(Message.of("dutysheet.decimalComma", reading.work().raw(row)));
    }
    if (stint.start() == start.minutes(row, reading.timing().clock()) + Hours.MINUTES_A_DAY) {
      notes.add(
          Message.of(
              "dutysheet.nightDuty",
              Hours.clock(options.serviceDay().begins()),
              Hours.clock(stint.start()),
              Hours.clock(stint.end())));
    }
    if (stint.length() > Stint.LONGEST) {
      notes.add(Message.of("dutysheet.longDuty", Hours.length(stint.length())));
    }
    places.note(whole.rows().get(0)).ifPresent(notes::add);
    return notes;
  }

  private List<Message> timeProblems(int row) {
    Timing timing = reading.timing();
    List<Message> problems = new ArrayList<>();
    if (timing.startOf(row).minutes(row, timing.clock()) < 0) {
      problems.add(unreadable(DutyField.START, timing.startOf(row).raw(row)));
    }
    if (timing.endOf(row).minutes(row, timing.clock()) < 0) {
      problems.add(unreadable(DutyField.END, timing.endOf(row).raw(row)));
    }
    return problems;
  }

  private static Message unreadable(DutyField field, String text) {
    if (text.equals(Marks.UNSAVED_FORMULA)) {
      return Message.of("dutysheet.unsavedFormula", field.label());
    }
    return text.isEmpty()
        ? Message.of("dutysheet.empty", field.label())
        : Message.of("dutysheet.notATime", field.label(), Excerpt.of(text));
  }

  /** A row with several ticks is a duty of each of those types. */
  private void add(int row, @Nullable Duty duty, List<Message> problems, List<Message> notes) {
    List<String> own = types.of(row).isEmpty() ? List.of("") : types.of(row);
    List<Message> all = new ArrayList<>();
    if (reading.type() != null) {
      NameCheck.problem("scenario.field.typeId", own.get(0)).ifPresent(all::add);
    }
    all.addAll(problems);
    DutyRow read =
        new DutyRow(
            grid.row(row).number(),
            "",
            reading.number().text(row),
            all.isEmpty() ? duty : null,
            all,
            notes,
            needs != null);
    rows.put(row, own.stream().limit(all.isEmpty() ? own.size() : 1).map(read::ofType).toList());
  }

  private void passOver(int row, Message why) {
    rows.put(
        row, List.of(DutyRow.passedOver(grid.row(row).number(), reading.number().text(row), why)));
  }
}
