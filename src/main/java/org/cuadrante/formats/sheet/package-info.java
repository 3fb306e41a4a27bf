/** Tables as people really save them: CSV, XLSX, XLS or pasted text, read into rows of text. */
package org.cuadrante.formats.sheet;
