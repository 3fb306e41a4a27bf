/** The pages that import duties, from sheets or from a TODS feed. */
package org.cuadrante.web.imports;
