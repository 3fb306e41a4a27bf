/** Gives the leftover duties to as few relief drivers as it can, and levels their hours. */
package org.cuadrante.solver.relief;
