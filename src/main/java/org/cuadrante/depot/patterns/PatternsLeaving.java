package org.cuadrante.depot.patterns;

import java.util.List;

/**
 * Fired before patterns are deleted, replaced or renamed. An observer that still needs one of these
 * names refuses, saying what uses it.
 */
public record PatternsLeaving(long depotId, List<String> names) {}
