/**
 * Patterns of days on and off: their figures, their rotations, and generating them to suit a depot.
 */
package org.cuadrante.depot.patterns;
