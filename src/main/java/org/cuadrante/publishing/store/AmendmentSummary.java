package org.cuadrante.publishing.store;

import java.io.Serializable;
import java.util.List;
import org.cuadrante.publishing.cover.AmendmentKind;
import org.cuadrante.publishing.roster.Move;

/** An amendment with its author, its reason and its moves. It is not for drivers' eyes. */
public record AmendmentSummary(long id, AmendmentKind kind, Signature signature, List<Move> moves)
    implements Serializable {

  public AmendmentSummary {
    moves = List.copyOf(moves);
  }
}
