package org.cuadrante.formats.text;

/** Quotes a piece of somebody's file in a message, however long or odd it is. */
public final class Excerpt {
  private static final int LENGTH = 60;

  private Excerpt() {}

  public static String of(String text) {
    String start = text.length() > LENGTH ? text.substring(0, LENGTH) + "…" : text;
    return start.replaceAll("\\p{Cc}", " ");
  }
}
