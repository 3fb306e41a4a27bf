/** The tables of published versions, amendments, absences and notices. It checks no permission. */
package org.cuadrante.publishing.store;
