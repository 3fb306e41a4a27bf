/** A depot's staff list: the drivers to whom lines can be given. */
package org.cuadrante.depot.staff;
