/** What every route needs: a caller, JSON bodies, the caller's language and problem details. */
package org.cuadrante.api.support;
