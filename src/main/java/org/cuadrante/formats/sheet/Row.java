package org.cuadrante.formats.sheet;

import java.io.Serializable;
import java.util.List;
import org.cuadrante.model.text.Message;

/**
 * A row that is not empty. Its cells are tidy text: a spreadsheet's time is {@code 25:10}, and its
 * date {@code 2027-03-16}.
 *
 * @param number from 1, as a spreadsheet shows it
 */
public record Row(int number, List<String> cells) implements Serializable {
  public Row {
    cells = List.copyOf(cells);
  }

  /** Empty past the row's end. Columns count from 0. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** This row as the place of a problem. */
  public Message place() {
    return Message.of("sheet.row", number);
  }
}
