/** Staff lists as personnel departments keep them in spreadsheets. */
package org.cuadrante.formats.staff;
