package org.cuadrante.formats.duties;

import java.util.ArrayList;
import java.util.List;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.model.text.Message;

/** Undoes what saving a sheet did to its numbers, and says so on each row that it changes. */
final class RowRepairs {
  private static final List<DutyField> CLOCK_TIMES = List.of(DutyField.START, DutyField.END);
  private static final String SHORT_NUMBER = "\\d{1,2}";
  private static final String PACKED_TIME = "\\d{3,4}";

  /** A row as it was meant, with a note for each cell that was changed. */
  record Repaired(Row row, List<Message> notes) {}

  private final Layout<DutyField> layout;
  private final int lastColumn;
  private final boolean commaMayCutWork;
  private final boolean packedTimes;

  private RowRepairs(Sheet sheet, Layout<DutyField> layout) {
    this.layout = layout;
    lastColumn = sheet.row(layout.headerRow()).cells().size() - 1;
    commaMayCutWork =
        sheet.commaSeparated()
            && layout.has(DutyField.WORK)
            && column(DutyField.WORK) == lastColumn;
    List<String> times =
        layout.body(sheet).stream()
            .flatMap(row -> CLOCK_TIMES.stream().map(field -> layout.value(row, field)))
            .toList();
    packedTimes = count(times, PACKED_TIME) >= count(times, SHORT_NUMBER);
  }

  static List<Repaired> bodyOf(Sheet sheet, Layout<DutyField> layout) {
    return layout.body(sheet).stream().map(new RowRepairs(sheet, layout)::repair).toList();
  }

  private Repaired repair(Row row) {
    List<String> cells = new ArrayList<>(row.cells());
    List<Message> notes = new ArrayList<>();
    for (DutyField field : CLOCK_TIMES) {
      String time = layout.value(row, field);
      if (hasLostItsZeros(time)) {
        String padded = "0".repeat(4 - time.length()) + time;
        cells.set(column(field), padded);
        notes.add(Message.of("dutysheet.lostZeros", field.label(), time, padded));
      }
    }
    if (isCutAtADecimalComma(row)) {
      String work = row.cell(lastColumn) + "," + cells.remove(lastColumn + 1);
      cells.set(lastColumn, work);
      notes.add(Message.of("dutysheet.decimalComma", work));
    }
    return new Repaired(new Row(row.number(), cells), notes);
  }

  /** Among times such as {@code 1607}, a spreadsheet keeps {@code 0028} as {@code 28}. */
  private boolean hasLostItsZeros(String time) {
    return packedTimes && time.matches(SHORT_NUMBER);
  }

  /** An unquoted {@code 7,5} at the end of a comma-separated row arrives as two cells. */
  private boolean isCutAtADecimalComma(Row row) {
    return commaMayCutWork
        && row.cells().size() == lastColumn + 2
        && row.cell(lastColumn).matches(SHORT_NUMBER)
        && row.cell(lastColumn + 1).matches(SHORT_NUMBER);
  }

  private int column(DutyField field) {
    return layout.columns().getOrDefault(field, -1);
  }

  private static long count(List<String> times, String form) {
    return times.stream().filter(time -> time.matches(form)).count();
  }
}
