package org.cuadrante.formats.roster;

/** The driver who holds a line, as they were named when it was published. */
public record Holder(String staffNumber, String name) {}
