/** The pages on which patterns are listed, painted and generated. */
package org.cuadrante.web.patterns;
