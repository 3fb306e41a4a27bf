package org.cuadrante.storage;

import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hibernate.exception.JDBCConnectionException;

/** Tells a database that has gone away from every other kind of failure. */
public final class Outage {

  /** SQL states: a broken connection, and PostgreSQL shutting down or starting up. */
  private static final List<String> STATES = List.of("08", "57P");

  /** The pool's report that it could not open a connection, which comes with no SQL state. */
  private static final String NO_CONNECTION = "IJ000453";

  private static final int DEEPEST = 30;

  private Outage() {}

  public static boolean caused(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(DEEPEST)
        .anyMatch(Outage::reportsOne);
  }

  private static boolean reportsOne(Throwable cause) {
    return cause instanceof JDBCConnectionException
        || cause instanceof SQLNonTransientConnectionException
        || (cause instanceof SQLException sql
            && (STATES.stream().anyMatch(String.valueOf(sql.getSQLState())::startsWith)
                || String.valueOf(sql.getMessage()).contains(NO_CONNECTION)));
  }
}
