package org.cuadrante.publishing.driver;

import org.cuadrante.model.DateRange;

/**
 * A driver's paid minutes over the dates of the present plan: those behind them, and all of them.
 */
public record HoursSoFar(DateRange plan, long worked, long planned) {}
