package org.cuadrante.web.imports;

import java.util.Objects;
import org.cuadrante.depot.imports.ImportSheet;
import org.jspecify.annotations.Nullable;

/** The drop-down list that says which period type the rows with one label go to. */
public final class TypeChoice {
  private final ImportSheet sheet;
  private final String label;
  private final String type;

  TypeChoice(ImportSheet sheet, String label, String type) {
    this.sheet = sheet;
    this.label = label;
    this.type = type;
  }

  public String getLabel() {
    return label;
  }

  public String getType() {
    return type;
  }

  public void setType(@Nullable String other) {
    sheet.sendTo(label, Objects.requireNonNullElse(other, ""));
  }
}
