/** A scenario restated in indices and arrays, and the values that all the methods exchange. */
package org.cuadrante.solver.problem;
