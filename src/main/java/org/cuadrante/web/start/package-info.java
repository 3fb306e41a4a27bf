/** The page that follows the sign-in: the depots, and the ways to get a first one. */
package org.cuadrante.web.start;
