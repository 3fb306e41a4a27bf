/** Sign-on places, and the labels that stand for them in a depot's files. */
package org.cuadrante.depot.places;
