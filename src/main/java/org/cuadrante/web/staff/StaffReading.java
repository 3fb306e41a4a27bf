package org.cuadrante.web.staff;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.formats.sheet.TextFormat;
import org.cuadrante.formats.staff.SeniorityNotation;
import org.cuadrante.formats.staff.StaffField;
import org.cuadrante.formats.staff.StaffSheet;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * How an uploaded staff list is being read. It starts with guesses, and the manager corrects them.
 */
public final class StaffReading implements Serializable {

  private static final long serialVersionUID = 1L;

  private final byte[] bytes;
  private SheetFile file;
  private Sheet sheet;
  private Layout<StaffField> layout;
  private @Nullable SeniorityNotation notation;

  /** A column of the sheet, named by its heading or else by its first value. */
  public record Column(int index, String label) {}

  /** Which column one field is read from, as a form's field sees it; −1 for none. */
  public final class Choice {
    private final StaffField field;

    Choice(StaffField field) {
      this.field = field;
    }

    public Message getLabel() {
      return field.label();
    }

    public int getColumn() {
      return layout.columns().getOrDefault(field, -1);
    }

    public void setColumn(int column) {
      layout = layout.with(field, column);
    }
  }

  StaffReading(byte[] bytes) {
    this.bytes = bytes.clone();
    file = SheetFile.read(bytes);
    sheet = StaffSheet.likeliest(file);
    layout = StaffSheet.guess(sheet);
  }

  StaffSheet read() {
    return StaffSheet.read(sheet, layout, notation);
  }

  public List<Choice> getChoices() {
    return Stream.of(StaffField.values()).map(Choice::new).toList();
  }

  public List<Column> getColumns() {
    Row labels = layout.headerRow() == 0 ? sheet.rows().get(0) : sheet.row(layout.headerRow());
    return IntStream.range(0, sheet.width())
        .mapToObj(index -> new Column(index, (index + 1) + " · " + Excerpt.of(labels.cell(index))))
        .toList();
  }

  public boolean isRanked() {
    return layout.has(StaffField.SENIORITY);
  }

  public List<String> getSheetNames() {
    return file.sheets().stream().map(Sheet::name).toList();
  }

  public String getSheetName() {
    return sheet.name();
  }

  public void setSheetName(String name) {
    sheet =
        file.sheets().stream().filter(other -> other.name().equals(name)).findFirst().orElse(sheet);
    layout = StaffSheet.guess(sheet);
    notation = null;
  }

  public int getHeaderRow() {
    return layout.headerRow();
  }

  public void setHeaderRow(int row) {
    Layout<StaffField> guessed = Layout.guess(sheet, List.of(StaffField.values()), row);
    layout = guessed.columns().isEmpty() ? new Layout<>(row, layout.columns()) : guessed;
  }

  /** None for a workbook. */
  public @Nullable String getEncoding() {
    TextFormat format = file.text();
    return format == null ? null : format.encoding();
  }

  /** Another encoding changes letters and not columns, so the layout stays. */
  void decodeAs(String encoding) {
    file = SheetFile.read(bytes, new TextFormat(encoding, null));
    sheet = file.sheets().get(0);
  }

  public List<String> getEncodings() {
    return Stream.concat(TextFormat.ENCODINGS.stream(), Stream.ofNullable(getEncoding()))
        .distinct()
        .toList();
  }

  public List<SeniorityNotation> getNotations() {
    return List.of(SeniorityNotation.values());
  }

  public SeniorityNotation getNotation() {
    return notation != null ? notation : read().notation();
  }

  public void setNotation(SeniorityNotation notation) {
    this.notation = notation;
  }
}
