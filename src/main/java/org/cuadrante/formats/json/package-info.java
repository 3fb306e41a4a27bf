/** The scenario file and the plan file. */
package org.cuadrante.formats.json;
