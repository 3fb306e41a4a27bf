/** The roster from day to day: the day sheet, absences, cover and swaps. */
package org.cuadrante.publishing.amend;
