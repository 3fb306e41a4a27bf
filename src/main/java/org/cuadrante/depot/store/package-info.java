/** How a depot is kept in the database: its entities, and the queries that load them. */
package org.cuadrante.depot.store;
