package org.cuadrante.storage;

import java.util.Objects;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The database's tables, which Flyway creates and brings up to this release. */
public final class Schema {

  private final DataSource database;

  public Schema(DataSource database) {
    this.database = database;
  }

  /** Applies every migration that the database lacks, unless a later release has written to it. */
  public void migrate() {
    refuseIfNewer();
    configuration().load().migrate();
  }

  /** Builds the tables as they were at an earlier version, to receive a backup made then. */
  public void migrateTo(int version) {
    configuration().target(Integer.toString(version)).load().migrate();
  }

  /** An older program would misread a newer database, and might damage it. */
  public void refuseIfNewer() {
    int stored = storedVersion();
    int known = knownVersion();
    if (stored > known) {
      throw new InvalidInputException(Message.of("storage.newerDatabase", stored, known));
    }
  }

  /** The version that the database has reached; 0 before the first migration. */
  public int storedVersion() {
    return highest(Stream.of(configuration().load().info().applied()));
  }

  /** The version that this program's migrations reach. */
  public int knownVersion() {
    return highest(
        Stream.of(configuration().load().info().all())
            .filter(migration -> migration.getState().isResolved()));
  }

  /**
   * Drops every table. Only a restore that failed does this, to leave the database as it found it.
   */
  public void erase() {
    configuration().cleanDisabled(false).load().clean();
  }

  private FluentConfiguration configuration() {
    return Flyway.configure(Schema.class.getClassLoader()).dataSource(database);
  }

  private static int highest(Stream<MigrationInfo> migrations) {
    return migrations
        .map(MigrationInfo::getVersion)
        .filter(Objects::nonNull)
        .mapToInt(version -> version.getMajor().intValueExact())
        .max()
        .orElse(0);
  }
}
