/** Gives the lines of a plan to drivers, before it is published. */
package org.cuadrante.publishing.lines;
