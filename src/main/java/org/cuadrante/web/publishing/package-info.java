/** The pages for giving out lines, publishing, looking back at versions and amending the roster. */
package org.cuadrante.web.publishing;
