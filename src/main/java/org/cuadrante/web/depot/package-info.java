/** The pages of a depot as a whole: making one, its home page, its settings and its rules. */
package org.cuadrante.web.depot;
