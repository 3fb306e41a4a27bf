package org.cuadrante.storage.backup;

import static java.util.Comparator.comparing;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/**
 * A table as the database describes it. Every name that reaches SQL comes from here, never from a
 * backup file.
 */
record DumpedTable(String name, List<DumpedColumn> columns, Set<String> foreignKeys) {

  private static final String MIGRATION_HISTORY = "flyway_schema_history";

  /** The application's tables, in alphabetical order. */
  static List<DumpedTable> allIn(Connection connection) throws SQLException {
    DatabaseMetaData catalogue = connection.getMetaData();
    String schema = connection.getSchema();
    List<DumpedTable> tables = new ArrayList<>();
    try (ResultSet found = catalogue.getTables(null, schema, "%", new String[] {"TABLE"})) {
      while (found.next()) {
        String name = found.getString("TABLE_NAME");
        if (!name.equalsIgnoreCase(MIGRATION_HISTORY)) {
          tables.add(
              new DumpedTable(
                  lower(name),
                  columns(catalogue, schema, name),
                  foreignKeys(catalogue, schema, name)));
        }
      }
    }
    tables.sort(comparing(DumpedTable::name));
    return tables;
  }

  List<String> columnNames() {
    return columns.stream().map(DumpedColumn::name).toList();
  }

  private static List<DumpedColumn> columns(DatabaseMetaData catalogue, String schema, String table)
      throws SQLException {
    List<DumpedColumn> columns = new ArrayList<>();
    try (ResultSet found = catalogue.getColumns(null, schema, table.replace("_", "\\_"), "%")) {
      while (found.next()) {
        columns.add(
            new DumpedColumn(
                lower(found.getString("COLUMN_NAME")),
                found.getInt("DATA_TYPE"),
                "YES".equals(found.getString("IS_AUTOINCREMENT"))));
      }
    }
    return columns;
  }

  private static Set<String> foreignKeys(DatabaseMetaData catalogue, String schema, String table)
      throws SQLException {
    Set<String> names = new TreeSet<>();
    try (ResultSet found = catalogue.getImportedKeys(null, schema, table)) {
      while (found.next()) {
        names.add(found.getString("FK_NAME"));
      }
    }
    return names;
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
