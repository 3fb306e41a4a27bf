package org.cuadrante.formats.table;

/**
 * One idea that a heading or a cell can express. Headings are made of these: "Book on location" is
 * {@link #SIGN_ON} and {@link #PLACE}, and "Pausenende" is {@link #BREAK} and {@link #END}. The
 * words for each are in {@code headings/}, in a file for each language.
 */
public enum Cue {
  /** A word such as "of", which adds nothing. */
  FILLER,
  /** A word such as "excluding", after which a heading only explains itself. */
  ASIDE,

  // What a row is about.
  DUTY,
  /** A word that names a duty in some depots, and a part of the day in others. */
  SHIFT,
  /** A word that names a duty in France, and a route in Britain. */
  SERVICE,
  NUMBER,
  COUNTER,
  /** Something that is neither a duty nor a driver, such as a route or a telephone. */
  OTHER,
  NAME,

  // Places.
  PLACE,
  DEPOT,
  RELIEF,

  // The two ends of a stretch of time, from the surest words to the vaguest.
  SIGN_ON,
  SIGN_OFF,
  START,
  END,
  /** A driver clocks in first, but a bus comes in last. */
  IN,
  OUT,
  FROM,
  TO,
  DEPART,
  ARRIVE,

  // Units.
  TIME,
  HOURS,
  MINUTES,
  SECONDS,
  DECIMAL,
  MIDNIGHT,

  // Lengths of time.
  PAID,
  WORK,
  LENGTH,
  TOTAL,
  SPREAD,
  /** Hours that are not the duty's paid time, such as its driving or its night hours. */
  PART,
  BREAK,
  UNPAID,

  // Other columns of a duty sheet.
  PIECE,
  ACTIVITY,
  DAY_TYPE,
  DAY,
  DAYS_OFF,
  DATE,
  STATUS,
  NOTE,

  // What cells say.
  CANCELLED,
  ACTIVE,
  UNSETTLED,
  /** What stands in place of the times on a rest day. */
  NO_DUTY,
  /** How the header or footer of a printed page begins. */
  FURNITURE,
  /** What marks a row that only shows how to fill a form in. */
  EXAMPLE,
  /** What heads a row of figures about the duties above, such as their maximum. */
  STATISTIC,
  YES,
  NO,
  DITTO,
  EARLY,
  LATE,
  OTHER_SHIFT,
  SEASON,

  HALF_AN_HOUR,

  // Kinds of hours, of which each two make up the work.
  BASIC,
  OVERTIME,
  DAYTIME,
  NIGHT_TIME,
  OTHER_WORK,
  DRIVING,

  /** The qualifications that a duty needs. */
  NEEDS,

  // Staff lists.
  STAFF,
  DRIVER,
  GIVEN_NAME,
  SURNAME,
  SECOND_SURNAME,
  SENIORITY,
  JOINED,
  LEFT,
  /** Away for a time, and still on the staff. */
  ABSENT,
  PREFERENCE,
  NO_PREFERENCE,
  PHONE,
  EMAIL,

  // Days.
  MONDAY,
  TUESDAY,
  WEDNESDAY,
  THURSDAY,
  FRIDAY,
  SATURDAY,
  SUNDAY,
  WEEKDAYS,
  WEEKEND,
  EVERY_DAY,
  HOLIDAY,
  /** What joins the ends of a range of days. */
  THROUGH
}
