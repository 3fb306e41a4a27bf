/**
 * What a driver gets: their own roster, by sign-in or private link, and the means to acknowledge
 * it.
 */
package org.cuadrante.publishing.driver;
