package org.cuadrante.formats.staff;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.formats.table.Doubt;
import org.cuadrante.formats.table.Table;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * What a sheet says about a depot's staff.
 *
 * @param rows the sound ones, in the file's order
 * @param notation how seniority was read
 * @param problems each names its row; while there is one, nothing may be imported
 * @param notes the rows that were left out, and what else was assumed
 */
public record StaffSheet(
    List<StaffRow> rows, SeniorityNotation notation, List<Message> problems, List<Message> notes)
    implements Serializable {

  public static final int MOST_DRIVERS = 20_000;

  public StaffSheet {
    rows = List.copyOf(rows);
    problems = List.copyOf(problems);
    notes = List.copyOf(notes);
  }

  public StaffSheet(List<StaffRow> rows, SeniorityNotation notation, List<Message> problems) {
    this(rows, notation, problems, List.of());
  }

  /** Reads a file with no help. Whatever is in doubt is among the problems. */
  public static StaffSheet read(byte[] file) {
    return read(likeliest(SheetFile.read(file)), null, Answers.NONE);
  }

  /** Reads a sheet as somebody has laid it out. With no notation given, it is guessed. */
  public static StaffSheet read(
      Sheet sheet, Layout<StaffField> layout, @Nullable SeniorityNotation notation) {
    Table table = Table.in(sheet, StaffTables.KIND, layout.headerRow()).get(0);
    Map<String, String> columns =
        Stream.of(StaffField.values())
            .collect(
                toMap(
                    StaffField::topic,
                    field ->
                        layout.has(field)
                            ? table.nameOf(layout.columns().getOrDefault(field, -1))
                            : Doubt.NONE));
    return read(sheet, notation, new Answers(layout.headerRow(), columns));
  }

  /**
   * These calls read no phones, email addresses, contracts or qualifications. They take no clock,
   * so dates of leaving are held against the machine's.
   */
  private static StaffSheet read(
      Sheet sheet, @Nullable SeniorityNotation notation, Answers answers) {
    return StaffListReading.of(
            sheet, notation, withoutExtras(answers), LocalDate.now(Clock.systemUTC()))
        .orRefusal((doubt, choice) -> doubt.topic() + "=" + choice.answer());
  }

  public static Layout<StaffField> guess(Sheet sheet) {
    return new StaffColumns(
            Table.in(sheet, StaffTables.KIND, null).get(0), withoutExtras(Answers.NONE))
        .layout();
  }

  /**
   * The first visible sheet of a workbook that has the most of the columns, so that a cover is
   * passed over.
   */
  public static Sheet likeliest(SheetFile file) {
    return Collections.max(
        file.sheets(),
        comparingInt(sheet -> sheet.marks().hidden() ? -1 : guess(sheet).columns().size()));
  }

  /** Whether seniority only orders the file's drivers among themselves, as dates and years do. */
  public boolean seniorityIsRelative() {
    return notation != SeniorityNotation.RANK;
  }

  private static Answers withoutExtras(Answers answers) {
    return StaffListReading.withoutConditions(answers)
        .with(StaffField.PHONE.topic(), Doubt.NONE)
        .with(StaffField.EMAIL.topic(), Doubt.NONE);
  }
}
