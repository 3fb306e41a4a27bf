package org.cuadrante.publishing.roster;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;

/**
 * Tells one driver which of their days changed. It never says why, nor names anybody else.
 *
 * @param id higher for each later notice
 * @param version the version that was published or withdrawn; 0 for an amendment
 * @param note what the manager wrote to the drivers on publishing, if anything
 */
public record Notice(
    long id, NoticeKind kind, Instant issuedAt, int version, String note, List<DayChange> changes)
    implements Serializable {

  public Notice {
    changes = List.copyOf(changes);
  }
}
