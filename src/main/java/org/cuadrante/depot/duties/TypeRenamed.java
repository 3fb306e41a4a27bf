package org.cuadrante.depot.duties;

/** Fired inside the transaction that renames a period type, for whatever names it elsewhere. */
public record TypeRenamed(long depotId, String from, String to) {}
