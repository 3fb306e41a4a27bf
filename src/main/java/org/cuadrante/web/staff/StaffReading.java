package org.cuadrante.web.staff;

import static java.util.function.Predicate.not;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.formats.sheet.TextFormat;
import org.cuadrante.formats.staff.SeniorityNotation;
import org.cuadrante.formats.staff.StaffField;
import org.cuadrante.formats.staff.StaffListReading;
import org.cuadrante.formats.staff.StaffSheet;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.formats.table.Doubt;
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
  private final LocalDate today;
  private Answers answers = Answers.NONE;
  private StaffListReading reading;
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
      return reading.layout().columns().getOrDefault(field, -1);
    }

    public void setColumn(int column) {
      String name =
          column < 0 || column >= reading.columnNames().size()
              ? Doubt.NONE
              : reading.columnNames().get(column);
      Stream.of(StaffField.values())
          .filter(other -> column >= 0 && answers.say(other.topic(), name))
          .forEach(other -> answers = answers.without(other.topic()));
      answer(answers.with(field.topic(), name));
    }
  }

  StaffReading(byte[] bytes, LocalDate today) {
    this.bytes = bytes.clone();
    this.today = today;
    file = SheetFile.read(bytes);
    sheet = StaffSheet.likeliest(file);
    reading = StaffListReading.of(sheet, null, answers, today);
  }

  StaffSheet read() {
    return reading.understood();
  }

  /** The names of its columns as they are found unaided, by which its kind is known next time. */
  List<String> kind() {
    return StaffListReading.of(sheet, null, Answers.NONE, today).columnNames();
  }

  Answers answers() {
    return answers;
  }

  void answer(Answers all) {
    answers = all;
    reading = StaffListReading.of(sheet, notation, answers, today);
  }

  public List<Doubt> getDoubts() {
    return reading.doubts();
  }

  public boolean isAnswered() {
    return !answers.equals(Answers.NONE);
  }

  public List<Choice> getChoices() {
    return Stream.of(StaffField.values()).filter(this::isInView).map(Choice::new).toList();
  }

  /** The fields that the file seems not to have, which most managers need not think about. */
  public List<Choice> getOtherChoices() {
    return Stream.of(StaffField.values()).filter(not(this::isInView)).map(Choice::new).toList();
  }

  private boolean isInView(StaffField field) {
    return field == StaffField.NUMBER || field == StaffField.NAME || reading.layout().has(field);
  }

  public boolean has(String field) {
    return reading.layout().has(StaffField.valueOf(field));
  }

  public boolean isWithConditions() {
    return StaffField.CONDITIONS.stream().anyMatch(reading.layout()::has);
  }

  public List<Column> getColumns() {
    Row labels = getHeaderRow() == 0 ? sheet.rows().get(0) : sheet.row(getHeaderRow());
    List<String> names = reading.columnNames();
    return IntStream.range(0, names.size())
        .mapToObj(
            index ->
                new Column(
                    index,
                    (index + 1)
                        + " · "
                        + Excerpt.of(
                            names.get(index).equals("#" + (index + 1))
                                ? labels.cell(index)
                                : names.get(index))))
        .toList();
  }

  public boolean isRanked() {
    return reading.layout().has(StaffField.SENIORITY);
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
    notation = null;
    answer(Answers.NONE);
  }

  public int getHeaderRow() {
    return reading.layout().headerRow();
  }

  public void setHeaderRow(int row) {
    answer(new Answers(row, Map.of()));
  }

  /** None for a workbook. */
  public @Nullable String getEncoding() {
    TextFormat format = file.text();
    return format == null ? null : format.encoding();
  }

  /** Another encoding changes letters and not columns, so the answers stay. */
  void decodeAs(String encoding) {
    file = SheetFile.read(bytes, new TextFormat(encoding, null));
    sheet = file.sheets().get(0);
    answer(answers);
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
    answer(answers);
  }
}
