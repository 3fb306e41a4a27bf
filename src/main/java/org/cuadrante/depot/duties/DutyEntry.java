package org.cuadrante.depot.duties;

import java.io.Serializable;
import org.cuadrante.model.Duty;

/** A stored duty, with the version that an edit of it must quote. */
public record DutyEntry(long id, long version, Duty duty) implements Serializable {}
