package org.cuadrante.publishing.driver;

import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Whether a driver can see their roster, and whether they have.
 *
 * @param linkIssuedAt when their private link was issued, if they have one
 * @param subscribed whether they have made a calendar address after signing in
 * @param waitingSince when the newest change that they have not acknowledged was made
 * @param acknowledgedAt when they last acknowledged one
 */
public record Contact(
    @Nullable Instant linkIssuedAt,
    boolean subscribed,
    @Nullable Instant waitingSince,
    @Nullable Instant acknowledgedAt)
    implements Serializable {

  public static final Contact NONE = new Contact(null, false, null, null);

  public boolean waiting() {
    return waitingSince != null;
  }

  public boolean revocable() {
    return linkIssuedAt != null || subscribed;
  }
}
