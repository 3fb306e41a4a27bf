/** A made-up depot for trying Cuadrante out. */
package org.cuadrante.planning.demo;
