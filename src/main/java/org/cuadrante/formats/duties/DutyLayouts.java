package org.cuadrante.formats.duties;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.sheet.Sheet;

/** Finds the header and the columns of a duty sheet. */
public final class DutyLayouts {
  private static final List<DutyField> FIELDS = List.of(DutyField.values());
  private static final int SAMPLE_ROWS = 50;

  private DutyLayouts() {}

  /** By its headings or, where they say nothing, by what the columns hold. */
  public static Layout<DutyField> guess(Sheet sheet) {
    Layout<DutyField> byHeadings = Layout.guess(sheet, FIELDS);
    return byHeadings.has(DutyField.START) || byHeadings.has(DutyField.END)
        ? byHeadings
        : byContent(sheet).orElse(byHeadings);
  }

  /** The same, once somebody has said which row is the header; 0 for none. */
  public static Layout<DutyField> guess(Sheet sheet, int headerRow) {
    Layout<DutyField> byHeadings = Layout.guess(sheet, FIELDS, headerRow);
    return byHeadings.columns().isEmpty()
        ? byContent(sheet).map(found -> new Layout<>(headerRow, found.columns())).orElse(byHeadings)
        : byHeadings;
  }

  /** These fields under these headings and the others guessed, if some row has all the headings. */
  public static Optional<Layout<DutyField>> withHeadings(
      Sheet sheet, Map<DutyField, String> headings) {
    return Layout.named(sheet, headings)
        .map(
            named -> {
              Map<DutyField, Integer> columns = new EnumMap<>(DutyField.class);
              columns.putAll(Layout.guess(sheet, FIELDS, named.headerRow()).columns());
              columns.values().removeAll(named.columns().values());
              columns.putAll(named.columns());
              return new Layout<>(named.headerRow(), columns);
            });
  }

  /** Whether a sheet holds duties at all, and is not a cover or a page of notes. */
  public static boolean holdsDuties(Layout<DutyField> layout) {
    return layout.has(DutyField.START) || layout.has(DutyField.END);
  }

  /** Only for the plain case: number, place, start, end and perhaps work, in that order. */
  private static Optional<Layout<DutyField>> byContent(Sheet sheet) {
    List<Row> sample =
        sheet.rows().stream()
            .filter(row -> row.cells().stream().filter(Times::isSpelledOut).count() >= 2)
            .limit(SAMPLE_ROWS)
            .toList();
    Map<Boolean, List<Integer>> byTime =
        IntStream.range(0, sheet.width())
            .boxed()
            .filter(column -> sample.stream().anyMatch(row -> !row.cell(column).isEmpty()))
            .collect(
                Collectors.partitioningBy(
                    column ->
                        sample.stream().filter(row -> Times.isSpelledOut(row.cell(column))).count()
                                * 2
                            > sample.size()));
    List<Integer> times = byTime.getOrDefault(true, List.of());
    List<Integer> others = byTime.getOrDefault(false, List.of());
    if (times.size() < 2
        || times.size() + others.size() > 5
        || others.size() < 2
        || others.get(1) > times.get(0)) {
      return Optional.empty();
    }
    Iterator<DutyField> order = EnumSet.range(DutyField.ID, DutyField.WORK).iterator();
    Map<DutyField, Integer> columns = new EnumMap<>(DutyField.class);
    Stream.concat(others.stream(), times.stream())
        .sorted()
        .forEach(column -> columns.put(order.next(), column));
    int first = sample.get(0).number();
    int header =
        sheet.rows().stream()
            .filter(row -> row.number() < first)
            .mapToInt(Row::number)
            .max()
            .orElse(0);
    return Optional.of(new Layout<>(header, columns));
  }
}
