package org.cuadrante.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.value.VersionedValue;

/**
 * Finishes H2's recovery from a kill.
 *
 * <p>H2 saves its tables and undo logs one after another, while other transactions go on writing.
 * The last state that it saved can therefore hold an uncommitted row without the record that would
 * undo it. H2 leaves such a row in place, and shows it to any later transaction that happens to get
 * the same number. No SQL can reach it, so this works on H2's own maps.
 */
final class TornWrites {
  private static final long COMMITTED = 0;

  private TornWrites() {}

  /**
   * Puts every uncommitted entry back as it was committed, and returns how many there were. Nothing
   * else may be using the database. On PostgreSQL it does nothing.
   */
  static int undoIn(DataSource database) throws SQLException {
    try (Connection connection = database.getConnection()) {
      if (!connection.isWrapperFor(JdbcConnection.class)) {
        return 0;
      }
      MVStore store = storeOf(connection);
      int undone = 0;
      for (String name : store.getMapNames()) {
        if (name.startsWith("table.") || name.startsWith("index.")) {
          undone += openMap(store, name).map(TornWrites::undoIn).orElse(0);
        }
      }
      store.commit();
      return undone;
    }
  }

  static MVStore storeOf(Connection connection) throws SQLException {
    return ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession())
        .getDatabase()
        .getStore()
        .getMvStore();
  }

  /** Only H2 knows a map's types, so one that it has not opened is left alone. */
  static Optional<MVMap<Object, Object>> openMap(MVStore store, String name) {
    return Optional.ofNullable(store.getMetaMap().get("name." + name))
        .map(id -> store.getMap(Integer.parseUnsignedInt(id, 16)));
  }

  private static int undoIn(MVMap<Object, Object> map) {
    int undone = 0;
    for (Map.Entry<Object, Object> entry : map.entrySet()) {
      if (entry.getValue() instanceof VersionedValue<?> value
          && value.getOperationId() != COMMITTED) {
        Object committed = value.getCommittedValue();
        if (committed == null) {
          map.remove(entry.getKey());
        } else {
          map.put(entry.getKey(), committed);
        }
        undone++;
      }
    }
    return undone;
  }
}
