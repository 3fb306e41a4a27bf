package org.cuadrante.depot;

import java.io.Serializable;

/** Stored data as it was read, with the version that an edit of it must quote. */
public record Versioned<T extends Serializable>(T value, long version) implements Serializable {}
