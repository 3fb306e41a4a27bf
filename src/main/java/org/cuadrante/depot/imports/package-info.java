/**
 * Brings duties into a depot from its sheets or from a TODS feed: first as a preview, then all or
 * nothing.
 */
package org.cuadrante.depot.imports;
