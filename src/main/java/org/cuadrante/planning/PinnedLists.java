package org.cuadrante.planning;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.cuadrante.formats.json.PlanFile;

/** The stored {@link PinBoard} of one depot. */
@Entity
class PinnedLists {

  @Id private long depotId;
  private long revision;
  private byte[] lists;

  protected PinnedLists() {}

  PinnedLists(long depotId, PinBoard board) {
    this.depotId = depotId;
    this.revision = board.revision();
    this.lists = PlanFile.writeTaskLists(board.lists());
  }

  PinBoard board() {
    return new PinBoard(revision, PlanFile.readTaskLists(lists));
  }
}
