package org.cuadrante.publishing.store;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.cuadrante.publishing.cover.AmendmentKind;
import org.cuadrante.publishing.roster.Move;
import org.cuadrante.publishing.roster.NamedDriver;

/** An amendment with its author, its reason and its moves. It is not for drivers' eyes. */
public record AmendmentSummary(long id, AmendmentKind kind, Signature signature, List<Move> moves)
    implements Serializable {

  public AmendmentSummary {
    moves = List.copyOf(moves);
  }

  /** The same amendment with only the moves of one date. */
  public AmendmentSummary on(LocalDate date) {
    return new AmendmentSummary(
        id, kind, signature, moves.stream().filter(move -> move.date().equals(date)).toList());
  }

  /** The names of those whom it moves. */
  public List<String> names() {
    return moves.stream().map(Move::driver).distinct().map(NamedDriver::name).toList();
  }
}
