/** The pages of a depot's calendar: the coloured year, its seasons and its holidays. */
package org.cuadrante.web.calendar;
