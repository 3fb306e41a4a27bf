package org.cuadrante.publishing.cover;

import java.io.Serializable;
import java.util.List;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.publishing.roster.Move;

/**
 * What a request would change, for a manager to accept. Every move in it is lawful.
 *
 * @param uncovered the duties that would be left with no driver
 */
public record Proposal(
    AmendmentRequest request, boolean overtime, List<Move> moves, List<DatedDuty> uncovered)
    implements Serializable {

  public Proposal {
    moves = List.copyOf(moves);
    uncovered = List.copyOf(uncovered);
  }

  public static Proposal of(AmendmentRequest request, Board board) {
    request.applyTo(board);
    return new Proposal(request, board.overtime(), board.moves(), board.uncovered());
  }

  /** How many people would have a day changed. */
  public long people() {
    return moves.stream().map(move -> move.driver().id()).distinct().count();
  }
}
