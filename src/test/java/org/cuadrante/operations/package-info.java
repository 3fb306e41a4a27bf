/** Trials of the package as an operator runs it: real processes, real databases, and real kills. */
package org.cuadrante.operations;
