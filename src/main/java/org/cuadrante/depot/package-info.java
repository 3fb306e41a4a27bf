/** What a manager edits, and the services that keep it and freeze it into a scenario. */
package org.cuadrante.depot;
