package org.cuadrante.storage;

import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.jdbc.connections.spi.ConnectionProvider;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/**
 * Undoes what a kill left half written, and has Flyway bring the schema up to date. It is a
 * Hibernate integrator because that is the only moment between the data source coming up and
 * Hibernate validating the schema.
 */
public final class Migrations implements Integrator {

  /** The data source that the server is configured with. */
  public static final String DATA_SOURCE = "java:jboss/datasources/Cuadrante";

  private static final Logger LOG = Logger.getLogger(Migrations.class.getName());

  @Override
  public void integrate(
      Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor sessions) {
    DataSource database =
        sessions
            .getServiceRegistry()
            .requireService(ConnectionProvider.class)
            .unwrap(DataSource.class);
    try {
      int undone = TornWrites.undoIn(database);
      if (undone > 0) {
        LOG.warning(
            "Uncommitted entries that a crash had left in the database were undone: " + undone);
      }
    } catch (SQLException unreachable) {
      throw new PersistenceException(unreachable);
    }
    new Schema(database).migrate();
  }

  @Override
  public void disintegrate(
      SessionFactoryImplementor sessions, SessionFactoryServiceRegistry services) {
    // A schema outlives the program.
  }
}
