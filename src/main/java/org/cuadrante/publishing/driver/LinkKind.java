package org.cuadrante.publishing.driver;

/** What a private link opens. A driver has at most one of each kind. */
enum LinkKind {
  /** Issued by a manager: the page, its button and the calendar. */
  PAGE,
  /**
   * Made by a driver who has signed in, for a calendar that cannot sign in. It opens nothing else.
   */
  CALENDAR
}
