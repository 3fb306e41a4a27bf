/** The command line, which needs no server or database. */
package org.cuadrante.cli;
