package org.cuadrante.depot.places;

/** Fired inside the transaction that renames a place or merges it into another. */
public record PlaceRenamed(long depotId, String from, String to) {}
