package org.cuadrante.web.imports;

import static java.util.Comparator.comparingInt;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.depot.duties.TypeChange;
import org.cuadrante.depot.imports.ImportSheet;
import org.cuadrante.depot.imports.ImportTarget;
import org.cuadrante.depot.places.PlaceNames;
import org.cuadrante.formats.duties.DutyField;
import org.cuadrante.formats.duties.DutyReading;
import org.cuadrante.formats.duties.DutyRow;
import org.cuadrante.formats.duties.DutySheet;
import org.cuadrante.formats.duties.Notation;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.formats.table.Doubt;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.formats.text.Spellings;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Limits;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/** One sheet on the import page. Its setters correct the import's guesses at once. */
public final class SheetView implements Serializable {
  private static final long serialVersionUID = 1L;

  /** An entry of a drop-down list. */
  public record Option(int value, String label) implements Serializable {}

  private final ImportSheet sheet;
  private Map<String, String> destinations = Map.of();
  private List<RowView> rows = List.of();

  SheetView(ImportSheet sheet) {
    this.sheet = sheet;
  }

  void refresh(ImportTarget depot, Map<String, String> types, PlaceNames places) {
    destinations = types;
    Map<String, Map<String, Duty>> stored = new HashMap<>();
    types
        .values()
        .forEach(
            name ->
                depot
                    .type(name)
                    .ifPresent(type -> stored.put(name, TypeChange.byId(type.duties()))));
    Spellings needs = depot.needs();
    rows =
        sheet.understood().rows().stream()
            .map(
                row -> {
                  String type = types.getOrDefault(sheet.labelOf(row), "");
                  return RowView.of(row, type, stored.getOrDefault(type, Map.of()), places, needs);
                })
            .sorted(comparingInt(RowView::urgency))
            .toList();
  }

  public String getName() {
    return sheet.sheet().name();
  }

  public DutySheet getUnderstood() {
    return sheet.understood();
  }

  public List<Doubt> getDoubts() {
    return sheet.reading().doubts();
  }

  /** Whether it is read by something that the manager has said, now or in an earlier import. */
  public boolean isAnswered() {
    return !sheet.answers().equals(Answers.NONE) || sheet.options().workNotation() != null;
  }

  /** Why a sheet of a workbook is not ticked to begin with; none if it is. */
  public @Nullable Message getLeftOut() {
    if (sheet.sheet().marks().hidden()) {
      return Message.of("table.hiddenSheet");
    }
    return sheet.reading().holdsDuties() ? null : Message.of("dutysheet.noDuties");
  }

  public boolean isWithBreaks() {
    return sheet.reading().hasBreaks();
  }

  public boolean isBreaksPaid() {
    return sheet.answers().say(DutyReading.BREAKS, DutyReading.PAID);
  }

  public void setBreaksPaid(boolean paid) {
    sheet.answer(
        paid
            ? sheet.answers().with(DutyReading.BREAKS, DutyReading.PAID)
            : sheet.answers().without(DutyReading.BREAKS));
  }

  /** Whether the sheet has a column of needs, even if the manager has turned it down. */
  public boolean isWithNeeds() {
    return !isNeedsRead() || sheet.understood().rows().stream().anyMatch(DutyRow::statesNeeds);
  }

  public boolean isNeedsRead() {
    return !sheet.answers().say(DutyReading.NEEDS, Doubt.NONE);
  }

  public void setNeedsRead(boolean read) {
    Answers answers = sheet.answers();
    sheet.answer(
        read ? answers.without(DutyReading.NEEDS) : answers.with(DutyReading.NEEDS, Doubt.NONE));
  }

  public List<RowView> getRows() {
    return rows;
  }

  public List<TypeChoice> getTypeChoices() {
    return destinations.entrySet().stream()
        .limit(Limits.PERIOD_TYPES)
        .map(type -> new TypeChoice(sheet, type.getKey(), type.getValue()))
        .toList();
  }

  public List<ColumnChoice> getColumnChoices() {
    return Stream.of(
            DutyField.ID,
            DutyField.PLACE,
            DutyField.START,
            DutyField.END,
            DutyField.WORK,
            DutyField.TYPE)
        .map(field -> new ColumnChoice(sheet, field))
        .toList();
  }

  /** Each column by its heading, or else by its first value. */
  public List<Option> getColumns() {
    List<String> names = sheet.reading().columnNames();
    Row header = sheet.sheet().row(getHeaderRow());
    Row first =
        sheet.sheet().rows().stream()
            .filter(row -> row.number() > header.number())
            .findFirst()
            .orElse(header);
    return IntStream.range(0, names.size())
        .mapToObj(
            column -> {
              String name = names.get(column);
              String hint =
                  header.cell(column).isEmpty() ? first.cell(column) : header.cell(column);
              return new Option(
                  column, Excerpt.of(name.equals("#" + (column + 1)) ? name + " " + hint : name));
            })
        .toList();
  }

  public List<Option> getHeaderRows() {
    return sheet.sheet().rows().stream()
        .limit(Layout.ROWS_ABOVE_A_HEADER)
        .map(
            row ->
                new Option(
                    row.number(),
                    row.number() + ": " + Excerpt.of(String.join(" · ", row.cells()))))
        .toList();
  }

  public int getHeaderRow() {
    return sheet.layout().headerRow();
  }

  public void setHeaderRow(int number) {
    sheet.useHeaderRow(number);
  }

  public boolean isIncluded() {
    return sheet.included();
  }

  public void setIncluded(boolean included) {
    sheet.include(included);
  }

  public List<Notation> getNotations() {
    return List.of(Notation.values());
  }

  /** None while the sheet could be read in two ways and nobody has said which. */
  public @Nullable Notation getNotation() {
    List<Notation> possible = sheet.understood().workNotations();
    Notation chosen = sheet.options().workNotation();
    return chosen == null && possible.size() == 1 ? possible.get(0) : chosen;
  }

  public void setNotation(@Nullable Notation notation) {
    sheet.readWorkAs(notation);
  }

  public boolean isPlaceless() {
    return !sheet.layout().has(DutyField.PLACE);
  }

  public String getPlace() {
    return sheet.options().place();
  }

  public void setPlace(String place) {
    sheet.signOnAt(place);
  }

  ImportSheet sheet() {
    return sheet;
  }
}
