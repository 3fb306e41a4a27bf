/** The HTTP routes: JSON over the same services, and so under the same roles, as the pages. */
package org.cuadrante.api;
