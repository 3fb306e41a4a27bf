/** Runs and their calendar, from a feed in the Transit Operational Data Standard 2.1. */
package org.cuadrante.formats.tods;
