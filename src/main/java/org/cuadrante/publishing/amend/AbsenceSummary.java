package org.cuadrante.publishing.amend;

import java.io.Serializable;
import org.cuadrante.model.DateRange;
import org.cuadrante.publishing.cover.AbsenceKind;
import org.cuadrante.publishing.roster.NamedDriver;

/** A recorded absence. It is not for other drivers' eyes. */
public record AbsenceSummary(long id, NamedDriver driver, DateRange dates, AbsenceKind kind)
    implements Serializable {}
