/** The driver's own page, made for a phone, and their calendar subscription. */
package org.cuadrante.web.driver;
