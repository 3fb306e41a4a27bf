package org.cuadrante.publishing.cover;

/** Why a published roster was changed. */
public enum AmendmentKind {
  ABSENCE,
  /** A driver came back before their absence was due to end. */
  RETURN,
  SWAP,
  /** A duty was given to a driver whom the manager chose. */
  ASSIGNMENT,
  /**
   * Another version came into force, and had to give way to absences or to rest across the seam.
   */
  CHANGEOVER
}
