/** What every page needs: words, formats, parameters, feedback, downloads and errors. */
package org.cuadrante.web.support;
