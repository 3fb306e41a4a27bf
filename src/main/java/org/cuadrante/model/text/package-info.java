/**
 * Words for people: translatable messages, refusals of bad input, and hours as a depot writes them.
 */
package org.cuadrante.model.text;
