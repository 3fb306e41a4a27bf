package org.cuadrante.publishing.cover;

/** Why a driver is away. Only managers and auditors ever see it. */
public enum AbsenceKind {
  SICKNESS,
  LEAVE,
  OTHER
}
