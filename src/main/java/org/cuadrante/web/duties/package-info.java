/** The pages of period types, duties and sign-on places. */
package org.cuadrante.web.duties;
