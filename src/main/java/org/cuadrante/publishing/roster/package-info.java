/** Who drives what on each date, once versions and their amendments are laid over one another. */
package org.cuadrante.publishing.roster;
