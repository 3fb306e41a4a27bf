/** The Drivers pages: the staff list, its import, and the drivers' private links. */
package org.cuadrante.web.staff;
