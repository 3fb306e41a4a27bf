/** A depot's period types and their duties. */
package org.cuadrante.depot.duties;
