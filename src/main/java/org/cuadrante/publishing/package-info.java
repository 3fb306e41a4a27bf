/** Publishes plans as unchangeable versions, and tells each driver what is in force for them. */
package org.cuadrante.publishing;
