/** Immutable values and the rules of the rostering problem. This package needs only the JDK. */
package org.cuadrante.model;
