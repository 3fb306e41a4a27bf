/**
 * What keeps a running server safe and observable: protective headers, health checks and a plain
 * log.
 */
package org.cuadrante.web.operations;
