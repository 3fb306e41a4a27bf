/** Files in and out. Nothing here knows of the server or the database. */
package org.cuadrante.formats;
