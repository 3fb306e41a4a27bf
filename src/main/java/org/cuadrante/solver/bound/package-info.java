/** Upper bounds on the number of regulars, and the linear programming that bounds rest on. */
package org.cuadrante.solver.bound;
