/** Runs: a depot's data frozen as a scenario, solved in the background, and kept with its plan. */
package org.cuadrante.planning;
