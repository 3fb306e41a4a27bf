package org.cuadrante.formats.staff;

import static java.util.Comparator.comparingInt;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * What a sheet says about a depot's staff.
 *
 * @param rows the sound ones, in the file's order
 * @param notation how seniority was read
 * @param problems each names its row; while there is one, nothing may be imported
 */
public record StaffSheet(List<StaffRow> rows, SeniorityNotation notation, List<Message> problems)
    implements Serializable {

  public static final int MOST_DRIVERS = 20_000;

  public StaffSheet {
    rows = List.copyOf(rows);
    problems = List.copyOf(problems);
  }

  /** Reads a file with every guess accepted. */
  public static StaffSheet read(byte[] file) {
    Sheet sheet = likeliest(SheetFile.read(file));
    return read(sheet, guess(sheet), null);
  }

  /** Reads a sheet as somebody has laid it out. With no notation given, it is guessed. */
  public static StaffSheet read(
      Sheet sheet, Layout<StaffField> layout, @Nullable SeniorityNotation notation) {
    return new StaffSheetReader(sheet, layout, notation).read();
  }

  public static Layout<StaffField> guess(Sheet sheet) {
    return Layout.guess(sheet, List.of(StaffField.values()));
  }

  /**
   * The first sheet of a workbook that has the most of the columns, so that a cover is passed over.
   */
  public static Sheet likeliest(SheetFile file) {
    return Collections.max(file.sheets(), comparingInt(sheet -> guess(sheet).columns().size()));
  }

  /** Whether seniority only orders the file's drivers among themselves, as dates and years do. */
  public boolean seniorityIsRelative() {
    return notation != SeniorityNotation.RANK;
  }
}
