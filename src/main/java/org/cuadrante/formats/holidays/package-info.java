/** Where holidays come from: the public calendars of countries and regions, and iCalendar files. */
package org.cuadrante.formats.holidays;
