package org.cuadrante.depot;

/**
 * Fired inside the transaction that copies a depot, so that whatever else belongs to it can follow.
 */
public record DepotCopied(long from, long to) {}
