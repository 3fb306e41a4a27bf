package org.cuadrante.formats.sheet;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cuadrante.formats.text.Labels;

/**
 * Pairs fields with columns, by how sure each heading is and how well the values beneath it fit.
 */
final class ColumnGuess {
  private static final int SAMPLE_ROWS = 200;
  private static final int LONGEST_HEADING = 60;
  private static final double A_VAGUER_HEADING = 0.85;
  private static final double A_WORD_OF_THE_HEADING = 0.4;

  /** Values that do not fit lower a sure heading's claim, but leave it: they may just be wrong. */
  private static final double LEAST_FIT = 0.2;

  private static final double LEAST_SCORE = 0.1;
  private static final Set<String> FILLERS = Set.of("de", "del", "la", "el", "of", "the");

  private record Claim<F>(F field, int column, double score) {}

  private ColumnGuess() {}

  static <F extends Field> Map<F, Integer> of(Sheet sheet, List<F> fields, int headerRow) {
    List<List<String>> header =
        sheet.row(headerRow).cells().stream()
            .map(heading -> heading.length() > LONGEST_HEADING ? List.<String>of() : words(heading))
            .toList();
    List<Row> sample =
        sheet.rows().stream().filter(row -> row.number() > headerRow).limit(SAMPLE_ROWS).toList();
    List<Claim<F>> claims = new ArrayList<>();
    for (F field : fields) {
      List<Set<String>> ranks = field.headings().stream().map(ColumnGuess::names).toList();
      for (int column = 0; column < header.size(); column++) {
        double sureness = sureness(header.get(column), ranks);
        if (sureness > 0) {
          claims.add(new Claim<>(field, column, sureness * fit(field, sample, column)));
        }
      }
    }
    claims.sort(
        Comparator.<Claim<F>>comparingDouble(claim -> -claim.score())
            .thenComparingInt(Claim::column));
    Map<F, Integer> columns = new HashMap<>();
    for (Claim<F> claim : claims) {
      if (claim.score() >= LEAST_SCORE && !columns.containsValue(claim.column())) {
        columns.putIfAbsent(claim.field(), claim.column());
      }
    }
    return columns;
  }

  private static double sureness(List<String> heading, List<Set<String>> ranks) {
    double best = 0;
    for (int rank = 0; rank < ranks.size(); rank++) {
      Set<String> names = ranks.get(rank);
      double weight = Math.pow(A_VAGUER_HEADING, rank);
      if (names.contains(String.join("", heading))) {
        return weight;
      }
      if (heading.stream().anyMatch(word -> word.length() > 2 && names.contains(word))) {
        best = Math.max(best, weight * A_WORD_OF_THE_HEADING);
      }
    }
    return best;
  }

  private static double fit(Field field, List<Row> sample, int column) {
    List<String> values =
        sample.stream().map(row -> row.cell(column)).filter(value -> !value.isEmpty()).toList();
    if (values.isEmpty()) {
      return sample.isEmpty() ? 1 : LEAST_FIT;
    }
    return Math.max(LEAST_FIT, field.fit(values));
  }

  private static Set<String> names(String commaSeparated) {
    return Stream.of(commaSeparated.split(","))
        .map(name -> String.join("", words(name)))
        .collect(toSet());
  }

  /** Leaves out a unit in brackets, as in "Work (h)". */
  private static List<String> words(String heading) {
    return Labels.words(heading.replaceAll("[(\\[].*", "")).stream()
        .filter(word -> !FILLERS.contains(word))
        .toList();
  }
}
