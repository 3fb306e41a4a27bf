package org.cuadrante.model;

import java.io.Serializable;
import java.time.LocalDate;

/** One duty on one service date, named by the ids of its period type and of itself. */
public record Assignment(LocalDate date, String periodType, String duty) implements Serializable {}
