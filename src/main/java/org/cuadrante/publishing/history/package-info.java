/** Past versions: opening, checking, comparing and downloading them exactly as published. */
package org.cuadrante.publishing.history;
