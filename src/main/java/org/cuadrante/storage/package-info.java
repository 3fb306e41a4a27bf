/** Keeps the database's schema in step with the program. */
package org.cuadrante.storage;
