package org.cuadrante.storage.backup;

import java.util.Map;

/**
 * What a backup holds. It is written last, so a backup that was cut short has none.
 *
 * @param schemaVersion the last migration that the database had received
 * @param rows the number of rows in each table
 */
record Manifest(String format, int schemaVersion, String madeAt, Map<String, Long> rows) {

  static final String FORMAT = "cuadrante-backup/1";
  static final String ENTRY = "manifest.json";

  /** The entry that holds a table: a line of column names, then a line for each row. */
  static String entryOf(String table) {
    return table + ".jsonl";
  }
}
