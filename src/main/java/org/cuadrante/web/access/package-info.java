/** Signing in and out, and the pages for accounts. */
package org.cuadrante.web.access;
