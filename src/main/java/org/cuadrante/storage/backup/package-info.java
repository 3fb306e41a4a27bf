/** Backups of the whole database, in one format that either H2 or PostgreSQL can restore. */
package org.cuadrante.storage.backup;
