package org.cuadrante.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.apache.commons.csv.CSVFormat;
import org.cuadrante.formats.duties.DutyField;
import org.cuadrante.formats.duties.DutyLayouts;
import org.cuadrante.formats.duties.DutyOptions;
import org.cuadrante.formats.duties.DutyRow;
import org.cuadrante.formats.duties.DutySheet;
import org.cuadrante.formats.duties.Notation;
import org.cuadrante.formats.duties.ServiceDay;
import org.cuadrante.formats.duties.Times;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.formats.sheet.TextFormat;
import org.cuadrante.formats.text.Encodings;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Limits;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows how a duty sheet is understood, with the reader of the import page. */
@Command(
    name = "duties",
    sortOptions = false,
    description = "Reads a duty sheet (CSV, XLSX or XLS) and prints its duties as CSV.")
final class DutiesCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "The duty sheet.")
  Path file;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "FIELD=HEADING",
      description =
          "The file's own headings for id, place, start, end, work and type. The others are guessed.")
  Map<DutyField, String> columns = new EnumMap<>(DutyField.class);

  @Option(
      names = "--type",
      paramLabel = "NAME",
      description = "Only this period type, or this sheet of a workbook.")
  @Nullable String type;

  @Option(
      names = "--work-as",
      paramLabel = "NOTATION",
      description =
          "What a bare number means as work time: decimal_hours, hours_and_minutes, minutes or day_fraction.")
  @Nullable Notation workNotation;

  @Option(
      names = "--day-starts",
      paramLabel = "HH:MM",
      description = "When the service day begins. Default: 03:00.")
  String dayStarts = Hours.clock(ServiceDay.USUAL.begins());

  @Option(
      names = "--place",
      paramLabel = "NAME",
      description = "Where everybody signs on, for a sheet with no such column.")
  String place = "";

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of a text file. Default: guessed.")
  @Nullable String encoding;

  @Option(
      names = "--separator",
      paramLabel = "CHARACTER",
      description = "Of a text file. Default: guessed.")
  @Nullable Character separator;

  private final List<Message> notes = new ArrayList<>();
  private final List<Message> problems = new ArrayList<>();

  @Override
  public Integer call() {
    int begins =
        Times.clock(dayStarts).stream()
            .filter(minutes -> minutes < Hours.MINUTES_A_DAY)
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        Message.of("dutysheet.notATime", "--day-starts", dayStarts)));
    if (separator != null && !TextFormat.SEPARATORS.contains(separator)) {
      throw new InvalidInputException(Message.of("cli.duties.separator"));
    }
    DutyOptions options = new DutyOptions(new ServiceDay(begins), workNotation, place);
    List<Duty> duties = NamedFiles.read(file, Limits.FILE_BYTES, bytes -> read(bytes, options));
    Listing.print(notes, command.commandLine().getErr());
    StringBuilder csv = new StringBuilder("id,place,start,end,work\n");
    Map<String, String> spellings = new HashMap<>();
    for (Duty duty : duties) {
      String spelling = spellings.computeIfAbsent(Labels.key(duty.place()), key -> duty.place());
      csv.append(
              CSVFormat.RFC4180.format(
                  duty.id(),
                  spelling,
                  Hours.clock(duty.start()),
                  Hours.clock(duty.end()),
                  Hours.clock(duty.work())))
          .append('\n');
    }
    command.commandLine().getOut().print(csv);
    return ExitCode.DONE;
  }

  private List<Duty> read(byte[] bytes, DutyOptions options) {
    SheetFile contents = SheetFile.read(bytes, new TextFormat(encoding, separator));
    if (encoding == null
        && contents.text() != null
        && Encodings.WINDOWS.name().equals(contents.text().encoding())) {
      notes.add(Message.of("cli.duties.legacyEncoding"));
    }
    Map<String, List<Duty>> byType = new LinkedHashMap<>();
    for (Sheet sheet : sheetsWithDuties(contents.sheets())) {
      for (DutyRow row : read(sheet, options).rows()) {
        if (row.duty() != null) {
          byType
              .computeIfAbsent(
                  row.type().isEmpty() ? sheet.name() : row.type(), name -> new ArrayList<>())
              .add(row.duty());
        }
      }
    }
    InvalidInputException.throwIfAny(problems);
    if (type == null && byType.size() > 1) {
      notes.add(Message.of("cli.duties.severalTypes", List.copyOf(byType.keySet())));
    }
    List<String> wanted =
        byType.keySet().stream()
            .filter(name -> type == null || Labels.key(name).equals(Labels.key(type)))
            .toList();
    if (wanted.isEmpty()) {
      throw new InvalidInputException(
          Message.of("cli.duties.noSuchType", List.copyOf(byType.keySet())));
    }
    return wanted.stream().flatMap(name -> byType.getOrDefault(name, List.of()).stream()).toList();
  }

  /** Where no sheet has any, the first is read all the same, so that its problems are told. */
  private List<Sheet> sheetsWithDuties(List<Sheet> sheets) {
    List<Sheet> named =
        sheets.stream()
            .filter(sheet -> type != null && Labels.key(sheet.name()).equals(Labels.key(type)))
            .toList();
    if (!named.isEmpty()) {
      return named;
    }
    List<Sheet> found =
        sheets.stream()
            .filter(sheet -> layout(sheet).filter(DutyLayouts::holdsDuties).isPresent())
            .toList();
    sheets.stream()
        .filter(sheet -> !found.contains(sheet))
        .forEach(sheet -> notes.add(placed(Message.of("dutysheet.noDuties"), sheet)));
    return found.isEmpty() ? sheets.subList(0, 1) : found;
  }

  private DutySheet read(Sheet sheet, DutyOptions options) {
    Layout<DutyField> layout =
        layout(sheet)
            .orElseThrow(() -> new InvalidInputException(placed(unknownHeadings(sheet), sheet)));
    DutySheet understood = DutySheet.read(sheet, layout, options);
    if (columns.isEmpty()) {
      notes.add(placed(Message.of("cli.duties.guessed", describe(layout, sheet)), sheet));
    }
    understood.allNotes().forEach(note -> notes.add(placed(note, sheet)));
    understood.allProblems().forEach(problem -> problems.add(placed(problem, sheet)));
    if (understood.workNotations().size() > 1 && workNotation == null) {
      problems.add(
          Message.of(
              "cli.duties.workAs",
              understood.workNotations().stream()
                  .map(notation -> notation.name().toLowerCase(Locale.ROOT))
                  .toArray()));
    } else if (understood.rows().isEmpty() && !layout.body(sheet).isEmpty()) {
      problems.add(Message.of("cli.duties.nameColumns"));
    }
    return understood;
  }

  private Optional<Layout<DutyField>> layout(Sheet sheet) {
    return columns.isEmpty()
        ? Optional.of(DutyLayouts.guess(sheet))
        : DutyLayouts.withHeadings(sheet, columns);
  }

  private Message unknownHeadings(Sheet sheet) {
    Row header =
        sheet.row(Math.max(sheet.rows().get(0).number(), DutyLayouts.guess(sheet).headerRow()));
    List<String> keys = header.cells().stream().map(Labels::key).toList();
    List<String> unknown =
        columns.values().stream().filter(heading -> !keys.contains(Labels.key(heading))).toList();
    return Message.of(
            "cli.duties.unknownHeadings",
            unknown,
            header.cells().stream().map(Excerpt::of).toList())
        .at(header.place());
  }

  private static List<String> describe(Layout<DutyField> layout, Sheet sheet) {
    return new TreeMap<>(layout.headings(sheet))
        .entrySet().stream()
            .map(
                column ->
                    column.getKey().name().toLowerCase(Locale.ROOT)
                        + "="
                        + (column.getValue().isEmpty()
                            ? "#" + (layout.columns().getOrDefault(column.getKey(), 0) + 1)
                            : column.getValue()))
            .toList();
  }

  private static Message placed(Message message, Sheet sheet) {
    return sheet.name().isEmpty() ? message : message.at(Message.of("sheet.named", sheet.name()));
  }
}
