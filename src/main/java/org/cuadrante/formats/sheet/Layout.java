package org.cuadrante.formats.sheet;

import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuadrante.formats.text.Labels;

/**
 * Where a sheet keeps each field.
 *
 * @param headerRow the number of the row of headings; 0 where there is none
 * @param columns counted from 0; a field that the sheet lacks is absent
 */
public record Layout<F extends Field>(int headerRow, Map<F, Integer> columns)
    implements Serializable {
  /** How far down a header is looked for. */
  public static final int ROWS_ABOVE_A_HEADER = 50;

  public Layout {
    columns = Map.copyOf(columns);
  }

  /** Takes the first row that names the most fields as the header, or none if no row names any. */
  public static <F extends Field> Layout<F> guess(Sheet sheet, List<F> fields) {
    return sheet.rows().stream()
        .limit(ROWS_ABOVE_A_HEADER)
        .map(row -> guess(sheet, fields, row.number()))
        .reduce(
            new Layout<>(0, Map.of()),
            (best, next) -> next.columns.size() > best.columns.size() ? next : best);
  }

  /** Guesses the columns under a header row that is known. */
  public static <F extends Field> Layout<F> guess(Sheet sheet, List<F> fields, int headerRow) {
    return new Layout<>(headerRow, ColumnGuess.of(sheet, fields, headerRow));
  }

  /** The layout with exactly these headings, if some row has them all. */
  public static <F extends Field> Optional<Layout<F>> named(Sheet sheet, Map<F, String> headings) {
    for (Row row : sheet.rows().subList(0, Math.min(sheet.rows().size(), ROWS_ABOVE_A_HEADER))) {
      List<String> keys = row.cells().stream().map(Labels::key).toList();
      Map<F, Integer> columns = new HashMap<>();
      headings.forEach((field, heading) -> columns.put(field, keys.indexOf(Labels.key(heading))));
      if (!columns.isEmpty() && !columns.containsValue(-1)) {
        return Optional.of(new Layout<>(row.number(), columns));
      }
    }
    return Optional.empty();
  }

  public boolean has(F field) {
    return columns.containsKey(field);
  }

  /** Empty if the sheet has no column for the field. */
  public String value(Row row, F field) {
    return row.cell(columns.getOrDefault(field, -1));
  }

  /**
   * Moves a field to a column, which no other field then has. A negative column removes the field.
   */
  public Layout<F> with(F field, int column) {
    Map<F, Integer> changed = new HashMap<>(columns);
    changed.values().removeIf(taken -> taken == column);
    changed.remove(field);
    if (column >= 0) {
      changed.put(field, column);
    }
    return new Layout<>(headerRow, changed);
  }

  /** The rows under the header, less the repeats of it that a printed list has on every page. */
  public List<Row> body(Sheet sheet) {
    List<String> header = sheet.row(headerRow).cells();
    return sheet.rowsBelow(headerRow).stream().filter(row -> !row.cells().equals(header)).toList();
  }

  /** The heading of each field, which outlasts a change in the order of the columns. */
  public Map<F, String> headings(Sheet sheet) {
    Row header = sheet.row(headerRow);
    return columns.keySet().stream().collect(toMap(field -> field, field -> value(header, field)));
  }
}
