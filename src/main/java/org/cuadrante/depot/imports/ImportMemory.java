package org.cuadrante.depot.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.formats.duties.DutyField;
import org.cuadrante.formats.duties.DutyLayouts;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Digest;

/**
 * What earlier imports were told, so that nobody corrects the same guess twice. A kind of sheet is
 * known by its row of headings.
 */
public final class ImportMemory implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The things that are remembered. */
  enum Topic {
    COLUMNS,
    WORK_NOTATION,
    PLACE,
    ENCODING,
    SEPARATOR,
    PERIOD_TYPE,
    UNPAID_EVENT,
    UNPAID_GAPS
  }

  private final HashMap<String, String> answers;

  ImportMemory(Map<String, String> answers) {
    this.answers = new HashMap<>(answers);
  }

  public static ImportMemory empty() {
    return new ImportMemory(Map.of());
  }

  Map<String, String> answers() {
    return Map.copyOf(answers);
  }

  Optional<String> recall(Topic topic, String subject) {
    return Optional.ofNullable(answers.get(question(topic, subject)))
        .filter(answer -> !answer.isEmpty());
  }

  /** An empty answer forgets the earlier one. */
  void remember(Topic topic, String subject, String answer) {
    answers.put(question(topic, subject), answer);
  }

  Optional<Layout<DutyField>> layoutOf(Sheet sheet) {
    return IntStream.concat(
            sheet.rows().stream().limit(Layout.ROWS_ABOVE_A_HEADER).mapToInt(Row::number),
            IntStream.of(0))
        .boxed()
        .flatMap(
            header ->
                recall(Topic.COLUMNS, kindOf(sheet, header))
                    .map(columns -> layout(header, columns))
                    .stream())
        .filter(layout -> layout.headerRow() > 0 || DutyLayouts.guess(sheet).headerRow() == 0)
        .findFirst();
  }

  void remember(Sheet sheet, Layout<DutyField> layout) {
    String columns =
        layout.columns().entrySet().stream()
            .map(column -> column.getKey() + "=" + column.getValue())
            .sorted()
            .collect(joining(","));
    remember(Topic.COLUMNS, kindOf(sheet, layout.headerRow()), columns);
  }

  /** Sheets with no header can only be told apart by their width. */
  static String kindOf(Sheet sheet, int headerRow) {
    return headerRow == 0
        ? String.valueOf(sheet.width())
        : String.join("|", sheet.row(headerRow).cells());
  }

  private static Layout<DutyField> layout(int headerRow, String columns) {
    return new Layout<>(
        headerRow,
        Stream.of(columns.split(","))
            .map(column -> column.split("="))
            .collect(toMap(pair -> DutyField.valueOf(pair[0]), pair -> Integer.valueOf(pair[1]))));
  }

  private static String question(Topic topic, String subject) {
    return topic + ":" + Digest.sha256(Labels.key(subject).getBytes(UTF_8));
  }
}
