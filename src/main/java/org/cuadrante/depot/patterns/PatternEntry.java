package org.cuadrante.depot.patterns;

import java.io.Serializable;
import org.cuadrante.model.Pattern;

/** A depot's pattern as it was read, with the version that an edit of it must quote. */
public record PatternEntry(long id, long version, Pattern pattern) implements Serializable {}
