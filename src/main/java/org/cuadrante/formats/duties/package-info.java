/** Duty sheets: from a depot's own spreadsheet to duties, and back. */
package org.cuadrante.formats.duties;
