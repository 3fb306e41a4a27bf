package org.cuadrante.formats.duties;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuadrante.formats.table.Cells;
import org.cuadrante.formats.table.Cue;
import org.cuadrante.formats.table.Doubt;
import org.cuadrante.formats.table.Vocabulary;
import org.cuadrante.formats.text.NameList;

/** The column of a duty sheet that says which qualifications each duty needs. */
record NeedsColumn(SheetColumn column) {
  private static final Vocabulary HEADINGS = new Vocabulary(EnumSet.of(Cue.NEEDS));

  /**
   * Only a whole heading counts, and no column is guessed: a need that nobody meant would keep
   * every driver from the duty. A column of ticks does not say what is needed.
   */
  static Optional<NeedsColumn> in(TableContext table, TableReading reading) {
    return table.grid().columns().stream()
        .filter(column -> !table.answers().say(DutyReading.NEEDS, Doubt.NONE))
        .filter(column -> !HEADINGS.ofWhole(column.heading().text()).isEmpty())
        .filter(column -> !column.all(cell -> cell.matches("\\D+") && isATick(cell)))
        .filter(
            column -> Stream.of(DutyField.values()).map(reading::column).noneMatch(column::equals))
        .findFirst()
        .map(NeedsColumn::new);
  }

  /** A duty in several pieces needs what any of its rows names. */
  List<String> of(List<Integer> rows) {
    return rows.stream()
        .flatMap(row -> NameList.read(column.text(row)).stream())
        .filter(name -> !name.matches("(?i)no|none|ninguna|ninguno"))
        .toList();
  }

  private static boolean isATick(String cell) {
    return Cells.isYes(cell) || Cells.isNo(cell);
  }
}
