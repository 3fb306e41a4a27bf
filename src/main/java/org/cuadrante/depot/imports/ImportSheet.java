package org.cuadrante.depot.imports;

import static java.util.stream.Collectors.groupingBy;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cuadrante.formats.duties.DutyField;
import org.cuadrante.formats.duties.DutyLayouts;
import org.cuadrante.formats.duties.DutyOptions;
import org.cuadrante.formats.duties.DutyRow;
import org.cuadrante.formats.duties.DutySheet;
import org.cuadrante.formats.duties.Notation;
import org.cuadrante.formats.duties.ServiceDay;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** One sheet of an import: how it is read, and the period types that its rows go to. */
public final class ImportSheet implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Sheet sheet;
  private final String label;
  private final HashMap<String, String> chosenTypes = new HashMap<>();
  private Layout<DutyField> layout;
  private DutyOptions options;
  private DutySheet understood;
  private boolean included;

  /** The label stands for all its rows if it has no period-type column. */
  ImportSheet(Sheet sheet, String label, ImportTarget depot) {
    this.sheet = sheet;
    this.label = label;
    ImportMemory memory = depot.memory();
    layout = memory.layoutOf(sheet).orElseGet(() -> DutyLayouts.guess(sheet));
    included = DutyLayouts.holdsDuties(layout);
    String kind = ImportMemory.kindOf(sheet, layout.headerRow());
    options =
        new DutyOptions(
            new ServiceDay(depot.settings().serviceDayStart()),
            null,
            memory.recall(ImportMemory.Topic.PLACE, kind).orElse(""));
    understood = DutySheet.read(sheet, layout, options);
    List<Notation> possible = understood.workNotations();
    memory
        .recall(ImportMemory.Topic.WORK_NOTATION, kind)
        .map(Notation::valueOf)
        .filter(possible::contains)
        .ifPresent(this::readWorkAs);
  }

  public Sheet sheet() {
    return sheet;
  }

  public Layout<DutyField> layout() {
    return layout;
  }

  public DutyOptions options() {
    return options;
  }

  public DutySheet understood() {
    return understood;
  }

  public boolean included() {
    return included;
  }

  public void include(boolean wanted) {
    included = wanted;
  }

  /** Takes another row as the header, or 0 for none, and guesses the columns afresh. */
  public void useHeaderRow(int number) {
    layout = DutyLayouts.guess(sheet, number);
    reread();
  }

  /** A negative column says that the sheet lacks the field. */
  public void useColumn(DutyField field, int column) {
    layout = layout.with(field, column);
    reread();
  }

  public void readWorkAs(@Nullable Notation notation) {
    options = new DutyOptions(options.serviceDay(), notation, options.place());
    reread();
  }

  public void signOnAt(String place) {
    options = new DutyOptions(options.serviceDay(), options.workNotation(), place);
    reread();
  }

  /** Its rows by the label of their period type, in order. */
  public Map<String, List<DutyRow>> groups() {
    return understood.rows().stream()
        .filter(row -> !row.skipped())
        .collect(groupingBy(this::labelOf, LinkedHashMap::new, Collectors.toList()));
  }

  public String labelOf(DutyRow row) {
    return layout.has(DutyField.TYPE) ? row.type() : label;
  }

  /** Sends the rows with a label to the period type of this name, which need not exist yet. */
  public void sendTo(String groupLabel, String type) {
    chosenTypes.put(groupLabel, type);
  }

  Optional<String> chosenType(String groupLabel) {
    return Optional.ofNullable(chosenTypes.get(groupLabel));
  }

  /** Whether its labels were written to name period types, as a file's name seldom is. */
  boolean namesTypes() {
    return layout.has(DutyField.TYPE) || (!label.isEmpty() && label.equals(sheet.name()));
  }

  void rememberIn(ImportMemory memory) {
    String kind = ImportMemory.kindOf(sheet, layout.headerRow());
    memory.remember(sheet, layout);
    memory.remember(ImportMemory.Topic.PLACE, kind, options.place());
    if (options.workNotation() != null) {
      memory.remember(ImportMemory.Topic.WORK_NOTATION, kind, options.workNotation().name());
    }
    chosenTypes.forEach(
        (groupLabel, type) ->
            memory.remember(
                ImportMemory.Topic.PERIOD_TYPE, groupLabel, groupLabel.isEmpty() ? "" : type));
  }

  private void reread() {
    understood = DutySheet.read(sheet, layout, options);
  }
}
