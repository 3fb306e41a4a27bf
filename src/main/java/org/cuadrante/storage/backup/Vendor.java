package org.cuadrante.storage.backup;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.Locale;

/** The few things that H2 and PostgreSQL say differently. */
enum Vendor {
  H2,
  POSTGRESQL;

  static Vendor of(Connection connection) throws SQLException {
    return valueOf(connection.getMetaData().getDatabaseProductName().toUpperCase(Locale.ROOT));
  }

  /** The isolation level at which every table is read as it was at one moment, blocking nobody. */
  int snapshotIsolation() {
    return this == H2
        ? Connection.TRANSACTION_SERIALIZABLE
        : Connection.TRANSACTION_REPEATABLE_READ;
  }

  /** The JDBC type of text that the database converts to whatever its column holds. */
  int convertibleText() {
    return this == H2 ? Types.VARCHAR : Types.OTHER;
  }

  /** Statements after which a table accepts rows whose parents have yet to arrive. */
  List<String> suspendForeignKeys(DumpedTable table) {
    return this == H2
        ? List.of("alter table " + table.name() + " set referential_integrity false")
        : alterForeignKeys(table, "deferrable initially deferred");
  }

  List<String> resumeForeignKeys(DumpedTable table) {
    return this == H2
        ? List.of("alter table " + table.name() + " set referential_integrity true check")
        : alterForeignKeys(table, "not deferrable");
  }

  private static List<String> alterForeignKeys(DumpedTable table, String setting) {
    return table.foreignKeys().stream()
        .map(
            key ->
                "alter table %s alter constraint \"%s\" %s".formatted(table.name(), key, setting))
        .toList();
  }
}
