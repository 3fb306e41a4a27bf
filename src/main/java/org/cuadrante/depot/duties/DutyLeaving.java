package org.cuadrante.depot.duties;

/** Fired before a duty is deleted by hand. An observer that still needs it refuses, saying why. */
public record DutyLeaving(long depotId, String periodType, String duty) {}
