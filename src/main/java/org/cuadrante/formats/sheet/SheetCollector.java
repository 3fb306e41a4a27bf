package org.cuadrante.formats.sheet;

import java.util.ArrayList;
import java.util.List;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** Gathers the cells that a reader meets, and stops it at the first limit. */
final class SheetCollector {
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();
  private int sheetCount;
  private int rowCount;
  private int cellCount;

  void cell(int column, String raw) {
    String text = raw.isEmpty() ? raw : Labels.tidy(raw);
    if (text.isEmpty()) {
      return;
    }
    require(column < SheetLimits.COLUMNS, "sheet.tooManyColumns", SheetLimits.COLUMNS);
    while (cells.size() <= column) {
      cells.add("");
      require(++cellCount <= SheetLimits.CELLS, "sheet.tooManyCells", SheetLimits.CELLS);
    }
    cells.set(column, text);
  }

  void endRow(int number) {
    if (!cells.isEmpty()) {
      require(++rowCount <= SheetLimits.ROWS, "sheet.tooManyRows", SheetLimits.ROWS);
      rows.add(new Row(number, cells));
      cells.clear();
    }
  }

  void endSheet(String name) {
    endSheet(name, false);
  }

  void endSheet(String name, boolean commaSeparated) {
    require(++sheetCount <= SheetLimits.SHEETS, "sheet.tooManySheets", SheetLimits.SHEETS);
    if (!rows.isEmpty()) {
      sheets.add(new Sheet(Labels.tidy(name), rows, commaSeparated));
      rows.clear();
    }
  }

  List<Sheet> sheets() {
    return sheets;
  }

  private static void require(boolean within, String key, int limit) {
    if (!within) {
      throw new InvalidInputException(Message.of(key, limit));
    }
  }
}
