/** Shows any roster, of a run or of a published version: its grid, its task lists and its hours. */
package org.cuadrante.web.roster;
