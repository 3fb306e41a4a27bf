package org.cuadrante.formats.duties;

import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.table.Doubt;
import org.cuadrante.model.Duty;
import org.cuadrante.model.text.Message;

/**
 * A duty sheet as it was understood, row by row.
 *
 * @param problems those of the sheet as a whole, such as a missing column
 * @param notes what was assumed of every row
 * @param workNotations what the work column's bare numbers could mean; none if it has no bare
 *     numbers
 */
public record DutySheet(
    List<DutyRow> rows, List<Message> problems, List<Message> notes, List<Notation> workNotations)
    implements Serializable {
  public DutySheet {
    rows = List.copyOf(rows);
    problems = List.copyOf(problems);
    notes = List.copyOf(notes);
    workNotations = List.copyOf(workNotations);
  }

  /**
   * Reads the columns that the layout names, so its duties have no finishing place, no breaks and
   * no needs. Never throws: whatever is wrong or in doubt is among the problems.
   */
  public static DutySheet read(Sheet sheet, Layout<DutyField> layout, DutyOptions options) {
    DutyReading reading =
        DutyReading.of(
            sheet,
            options,
            DutyLayouts.answers(sheet, layout, EnumSet.allOf(DutyField.class))
                .with(DutyReading.NEEDS, Doubt.NONE));
    DutySheet read = reading.understood();
    return new DutySheet(
        read.rows.stream().map(DutyRow::plain).toList(),
        Stream.concat(read.problems.stream(), reading.doubts().stream().map(Doubt::question))
            .toList(),
        read.notes,
        read.workNotations);
  }

  public List<Duty> duties() {
    return rows.stream().flatMap(row -> Stream.ofNullable(row.duty())).toList();
  }

  /** The problems of the sheet, then those of its rows with their places. */
  public List<Message> allProblems() {
    return Stream.concat(problems.stream(), placed(DutyRow::problems)).toList();
  }

  public List<Message> allNotes() {
    return Stream.concat(notes.stream(), placed(DutyRow::notes)).toList();
  }

  private Stream<Message> placed(Function<DutyRow, List<Message>> messages) {
    return rows.stream()
        .flatMap(row -> messages.apply(row).stream().map(message -> message.at(row.place())));
  }
}
