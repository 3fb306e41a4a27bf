/** Verifies scenarios and plans date by date. It shares no code with the solver. */
package org.cuadrante.model.check;
