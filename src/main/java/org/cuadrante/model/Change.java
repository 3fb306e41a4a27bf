package org.cuadrante.model;

import org.jspecify.annotations.Nullable;

/**
 * Something that was done, for the audit trail. A service fires it as an event inside the
 * transaction that makes the change, so that the two are stored together or not at all.
 *
 * @param action what was done, such as {@code duties.imported}
 * @param depotId the depot that it concerns, if any
 * @param subject what it was done to, in the depot's words
 * @param before the state that was replaced; empty for something new
 * @param after the state that it left; empty for something removed
 * @param actor who did it, where that is not the signed-in caller
 */
public record Change(
    String action,
    @Nullable Long depotId,
    String subject,
    String before,
    String after,
    @Nullable String actor) {

  public static Change of(
      String action, @Nullable Long depotId, String subject, String before, String after) {
    return new Change(action, depotId, subject, before, after, null);
  }

  public Change by(String someone) {
    return new Change(action, depotId, subject, before, after, someone);
  }
}
