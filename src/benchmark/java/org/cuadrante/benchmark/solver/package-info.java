/** The solver benchmark's made-up depots, its CP-SAT peer, and the process that runs one trial. */
package org.cuadrante.benchmark.solver;
