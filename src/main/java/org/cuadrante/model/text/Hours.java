package org.cuadrante.model.text;

import java.util.Locale;

/** Writes minutes as a depot does: hours and minutes, never decimals. */
public final class Hours {

  public static final int MINUTES_A_DAY = 24 * 60;

  private Hours() {}

  /** A length of time, such as {@code 7:35} or {@code 1,564:31}. */
  public static String length(long minutes, Locale locale) {
    long size = Math.abs(minutes);
    return String.format(locale, "%s%,d:%02d", minutes < 0 ? "−" : "", size / 60, size % 60);
  }

  /** A length of time as an argument of a message, written for whoever reads it. */
  public static Message length(long minutes) {
    long size = Math.abs(minutes);
    return Message.of("common.hours", minutes < 0 ? "−" : "", size / 60, size % 60);
  }

  /** A clock time on a service date, such as {@code 05:30} or {@code 25:10}. */
  public static String clock(int minutes) {
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }
}
