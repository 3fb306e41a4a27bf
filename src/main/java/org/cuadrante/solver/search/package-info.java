/** Finds good selections by annealing over small changes and rebuilt neighbourhoods. */
package org.cuadrante.solver.search;
