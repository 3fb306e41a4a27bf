package org.cuadrante.formats.duties;

import java.io.Serializable;
import java.util.List;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.formats.table.Doubt;
import org.cuadrante.formats.table.Table;

/**
 * The best reading of a duty sheet, with whatever it leaves in doubt.
 *
 * <p>No column is taken on its heading alone. {@link Table} finds the sheet's tables, {@code
 * Proposals} makes whole readings of each, {@code Evidence} weighs them by the sheet's own
 * arithmetic, and {@code Rivals} asks where two that are close give different duties.
 *
 * @param understood what the best reading gives; it must not be imported while there are doubts
 * @param layout the columns of the first table
 * @param columnNames what an answer calls each column of that table
 * @param holdsDuties whether it is a duty list at all, and not a cover or a timetable
 * @param title the days or the season that the whole sheet is for, if its titles say so
 * @param hasBreaks whether its breaks decide its work time, for lack of a column of that
 */
public record DutyReading(
    DutySheet understood,
    List<Doubt> doubts,
    Layout<DutyField> layout,
    List<String> columnNames,
    boolean holdsDuties,
    String title,
    boolean hasBreaks)
    implements Serializable {
  /** The topic that is answered with a {@link Notation} of the work column. */
  public static final String WORK_AS = "work-as";

  /**
   * The topic that is answered with {@link #PAID} where breaks are not to be taken off the work.
   */
  public static final String BREAKS = "breaks";

  public static final String PAID = "paid";

  /** The topic that is answered with {@link Doubt#NONE} where duties' needs are not to be read. */
  public static final String NEEDS = "needs";

  public DutyReading {
    doubts = List.copyOf(doubts);
    columnNames = List.copyOf(columnNames);
  }

  /** Whatever is wrong with a row or a column is among the problems of {@link #understood}. */
  public static DutyReading of(Sheet sheet, DutyOptions options, Answers answers) {
    return new DutySheetReader(sheet, options, answers).read();
  }

  /** Whether the rows say which period type they belong to. */
  public boolean namesTypes() {
    return layout.has(DutyField.TYPE)
        || understood.rows().stream().anyMatch(row -> !row.type().isEmpty());
  }
}
