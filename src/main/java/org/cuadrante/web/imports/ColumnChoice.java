package org.cuadrante.web.imports;

import org.cuadrante.depot.imports.ImportSheet;
import org.cuadrante.formats.duties.DutyField;
import org.cuadrante.model.text.Message;

/** The drop-down list that says which column holds a field; −1 for none. */
public final class ColumnChoice {
  private final ImportSheet sheet;
  private final DutyField field;

  ColumnChoice(ImportSheet sheet, DutyField field) {
    this.sheet = sheet;
    this.field = field;
  }

  public Message getLabel() {
    return field.label();
  }

  public int getColumn() {
    return sheet.layout().columns().getOrDefault(field, -1);
  }

  public void setColumn(int column) {
    sheet.useColumn(field, column);
  }
}
