package org.cuadrante.publishing.driver;

import java.time.LocalDate;
import org.cuadrante.model.Duty;

/** The duty that a driver is on, or goes to next. */
public record NextDuty(LocalDate date, Duty duty, boolean underWay) {}
