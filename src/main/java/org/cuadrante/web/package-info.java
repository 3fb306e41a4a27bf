/** The Faces pages' backing beans. They are thin: no rule lives here. */
package org.cuadrante.web;
