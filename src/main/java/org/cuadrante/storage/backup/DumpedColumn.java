package org.cuadrante.storage.backup;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * A column, and how its values travel as text that both databases read alike.
 *
 * @param type a constant of {@link Types}
 * @param generated whether the database numbers it
 */
record DumpedColumn(String name, int type, boolean generated) {

  @Nullable String read(ResultSet row) throws SQLException {
    if (row.getObject(name) == null) {
      return null;
    }
    return switch (type) {
      case Types.BINARY, Types.VARBINARY -> Base64.getEncoder().encodeToString(row.getBytes(name));
      case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
          row.getObject(name, OffsetDateTime.class).toInstant().toString();
      case Types.BIT, Types.BOOLEAN -> Boolean.toString(row.getBoolean(name));
      default -> row.getString(name);
    };
  }

  void write(PreparedStatement insert, int position, @Nullable String text, Vendor vendor)
      throws SQLException {
    if (text == null) {
      insert.setObject(position, null);
      return;
    }
    switch (type) {
      case Types.BINARY, Types.VARBINARY ->
          insert.setBytes(position, Base64.getDecoder().decode(text));
      case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
          insert.setObject(position, Instant.parse(text).atOffset(ZoneOffset.UTC));
      default -> insert.setObject(position, text, vendor.convertibleText());
    }
  }
}
