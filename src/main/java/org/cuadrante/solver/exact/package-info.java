/** The Choco model, which states the selection problem, and the proofs that are drawn from it. */
package org.cuadrante.solver.exact;
