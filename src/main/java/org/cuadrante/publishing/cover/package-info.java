/** Changes to a published roster that keep it lawful: absences, cover, swaps and seams. */
package org.cuadrante.publishing.cover;
