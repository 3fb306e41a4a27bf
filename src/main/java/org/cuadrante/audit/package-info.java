/** The append-only trail of every change, chained by hashes so that tampering shows. */
package org.cuadrante.audit;
