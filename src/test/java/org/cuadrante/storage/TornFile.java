package org.cuadrante.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;

/** Leaves an H2 file as an unlucky kill does; see {@link TornWrites}. */
public final class TornFile {
  private TornFile() {}

  /** Saves the statements' rows, uncommitted and without their undo log, and halts the database. */
  public static void leave(DataSource database, String statements) throws SQLException {
    try (Connection connection = database.getConnection();
        Statement unfinished = connection.createStatement()) {
      connection.setAutoCommit(false);
      unfinished.execute(statements);
      MVStore store = TornWrites.storeOf(connection);
      store.getMapNames().stream()
          .filter(name -> name.startsWith("undoLog"))
          .flatMap(name -> TornWrites.openMap(store, name).stream())
          .forEach(MVMap::clear);
      store.commit();
      unfinished.execute("shutdown immediately");
    }
  }
}
