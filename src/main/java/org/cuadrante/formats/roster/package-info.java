/** A published roster as the files that people print, open in a spreadsheet or subscribe to. */
package org.cuadrante.formats.roster;
