package org.cuadrante.storage.backup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.sql.DataSource;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.storage.Schema;

/**
 * Fills an empty database from a {@link Backup}. It builds the tables as they were when the backup
 * was made, loads the rows, and then migrates them like any older database.
 */
public final class Restore {

  private static final JsonMapper JSON =
      new JsonMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
              .build());

  private final ZipFile backup;
  private final Manifest manifest;
  private final Connection connection;
  private final Vendor vendor;

  private Restore(ZipFile backup, Manifest manifest, Connection connection) throws SQLException {
    this.backup = backup;
    this.manifest = manifest;
    this.connection = connection;
    this.vendor = Vendor.of(connection);
  }

  /** Restores all of the file or none of it, and returns the number of rows. */
  public static long into(DataSource database, Path file) throws SQLException {
    try (ZipFile backup = new ZipFile(file.toFile());
        Connection connection = database.getConnection()) {
      Manifest manifest = manifestOf(backup);
      Schema schema = new Schema(database);
      if (manifest.schemaVersion() > schema.knownVersion()) {
        throw new InvalidInputException(
            Message.of("storage.newerBackup", manifest.schemaVersion(), schema.knownVersion()));
      }
      if (!DumpedTable.allIn(connection).isEmpty()) {
        throw new InvalidInputException(Message.of("storage.notEmpty"));
      }
      try {
        schema.migrateTo(manifest.schemaVersion());
        new Restore(backup, manifest, connection).load();
      } catch (IOException | SQLException | RuntimeException failure) {
        schema.erase();
        throw new IOException(failure.getMessage(), failure);
      }
      schema.migrate();
      return manifest.rows().values().stream().mapToLong(Long::longValue).sum();
    } catch (IOException failure) {
      throw new InvalidInputException(
          Message.of("storage.notRestored", file.toString(), String.valueOf(failure.getMessage())));
    }
  }

  private static Manifest manifestOf(ZipFile backup) throws IOException {
    try (InputStream in = open(backup, Manifest.ENTRY)) {
      Manifest manifest = JSON.readValue(in, Manifest.class);
      if (manifest == null
          || !Manifest.FORMAT.equals(manifest.format())
          || manifest.rows() == null) {
        throw new IOException("it is not a " + Manifest.FORMAT + " file");
      }
      return manifest;
    }
  }

  private void load() throws SQLException, IOException {
    List<DumpedTable> tables = DumpedTable.allIn(connection);
    for (DumpedTable table : tables) {
      execute(vendor.suspendForeignKeys(table));
    }
    connection.setAutoCommit(false);
    try {
      // A migration may have put rows in a table; the backup's take their place.
      execute(tables.stream().map(table -> "delete from " + table.name()).toList());
      for (DumpedTable table : tables) {
        insertRows(table);
      }
      connection.commit();
    } finally {
      connection.rollback();
      connection.setAutoCommit(true);
    }
    for (DumpedTable table : tables) {
      execute(vendor.resumeForeignKeys(table));
      continueNumbering(table);
    }
  }

  private void insertRows(DumpedTable table) throws SQLException, IOException {
    List<DumpedColumn> columns = table.columns();
    String sql =
        "insert into %s (%s) overriding system value values (%s)"
            .formatted(
                table.name(),
                String.join(", ", table.columnNames()),
                String.join(", ", Collections.nCopies(columns.size(), "?")));
    String entry = Manifest.entryOf(table.name());
    try (CheckedInputStream in = new CheckedInputStream(open(backup, entry), new CRC32());
        MappingIterator<String[]> lines =
            JSON.readerFor(String[].class).readValues(JSON.createParser(in));
        PreparedStatement insert = connection.prepareStatement(sql)) {
      if (!lines.hasNextValue() || !Arrays.asList(lines.nextValue()).equals(table.columnNames())) {
        throw new IOException(entry + " has other columns than its table");
      }
      long count = 0;
      for (; lines.hasNextValue(); count++) {
        String[] values = lines.nextValue();
        for (int index = 0; index < columns.size(); index++) {
          columns.get(index).write(insert, index + 1, values[index], vendor);
        }
        insert.executeUpdate();
      }
      if (count != manifest.rows().getOrDefault(table.name(), -1L)
          || in.getChecksum().getValue() != backup.getEntry(entry).getCrc()) {
        throw new IOException(entry + " is damaged");
      }
    }
  }

  private void continueNumbering(DumpedTable table) throws SQLException {
    for (DumpedColumn column : table.columns().stream().filter(DumpedColumn::generated).toList()) {
      try (Statement select = connection.createStatement();
          ResultSet next =
              select.executeQuery(
                  "select coalesce(max(%s), 0) + 1 from %s"
                      .formatted(column.name(), table.name()))) {
        next.next();
        execute(
            List.of(
                "alter table %s alter column %s restart with %d"
                    .formatted(table.name(), column.name(), next.getLong(1))));
      }
    }
  }

  private void execute(List<String> statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  private static InputStream open(ZipFile backup, String name) throws IOException {
    ZipEntry entry = backup.getEntry(name);
    if (entry == null) {
      throw new IOException(name + " is missing");
    }
    return backup.getInputStream(entry);
  }
}
