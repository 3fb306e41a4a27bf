/**
 * What holds for a whole depot: its name, clock and shifts, and the rules agreed with its drivers.
 */
package org.cuadrante.depot.settings;
