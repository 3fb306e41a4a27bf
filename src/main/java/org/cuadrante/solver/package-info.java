/** Turns a scenario into a plan. {@link org.cuadrante.solver.Solver} is the one way in. */
package org.cuadrante.solver;
