/** What stands between a depot and a good plan, in the depot's words. */
package org.cuadrante.depot.readiness;
