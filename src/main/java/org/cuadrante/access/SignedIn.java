package org.cuadrante.access;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;

/** All that a session knows of its account. The rest is read again for each request. */
record SignedIn(String username, long sessionEpoch, Instant since) implements Serializable {

  /** However busy a session is, its owner signs in again after this long. */
  private static final Duration LONGEST = Duration.ofHours(12);

  boolean stillHolds(Account account, Instant now) {
    return account.sessionEpoch() == sessionEpoch && now.isBefore(since.plus(LONGEST));
  }
}
