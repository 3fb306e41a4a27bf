/** From the bytes of an upload to its text, within a limit and whatever the encoding. */
package org.cuadrante.formats.text;
