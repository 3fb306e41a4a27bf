package org.cuadrante.publishing.roster;

/** What made a driver's days change. */
public enum NoticeKind {
  PUBLISHED,
  WITHDRAWN,
  AMENDED
}
