package org.cuadrante.model;

/** The part of the day in which a driver would rather work. */
public enum Preference {
  NONE,
  EARLY,
  LATE
}
