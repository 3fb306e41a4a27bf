package org.cuadrante.formats.sheet;

import java.util.List;
import java.util.function.Predicate;

/** Something that a table may have a column for. An enum of these describes one kind of table. */
public interface Field {
  /**
   * The headings that it goes by, from the surest to the vaguest. Equally sure ones share an entry,
   * with commas between them. Case, accents, spaces and punctuation do not count.
   */
  List<String> headings();

  /** How much a column's non-empty values look like this field, from 0 to 1. */
  default double fit(List<String> values) {
    return 1;
  }

  /** The part of the values that pass a test, from 0 to 1. */
  static double share(List<String> values, Predicate<String> fits) {
    return values.stream().filter(fits).count() / (double) values.size();
  }
}
