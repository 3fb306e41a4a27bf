package org.cuadrante.publishing.cover;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.publishing.roster.Move;
import org.cuadrante.publishing.roster.NamedDriver;

/**
 * A driver is back early, or was never away: from that date they, and those who covered for them,
 * get their own duties again wherever that is still lawful.
 *
 * @param unused the dates of the absence that no longer apply
 * @param undo the moves that the absence caused
 */
public record ReturnRequest(long absenceId, long driverId, DateRange unused, List<Move> undo)
    implements AmendmentRequest {

  public ReturnRequest {
    undo = List.copyOf(undo);
  }

  @Override
  public AmendmentKind kind() {
    return AmendmentKind.RETURN;
  }

  @Override
  public void applyTo(Board board) {
    board.bringBack(driverId, unused);
    Set<Long> onStaff = board.workforce().staff().stream().map(NamedDriver::id).collect(toSet());
    List<Move> waiting =
        undo.stream()
            .filter(
                move ->
                    !move.date().isBefore(unused.first()) && onStaff.contains(move.driver().id()))
            .filter(
                move ->
                    board
                        .schedule()
                        .versionOn(move.date())
                        .filter(version -> version.published().number() == move.version())
                        .isPresent())
            .collect(toCollection(ArrayList::new));
    // Each duty that goes back may free its last driver to take back their own.
    boolean progress = true;
    while (progress) {
      progress = waiting.removeIf(move -> giveBack(board, move));
    }
  }

  private static boolean giveBack(Board board, Move move) {
    DatedDuty own = move.change().before();
    if (own == null || !board.canTakeBack(move.driver(), own)) {
      return false;
    }
    board.driverOf(own).ifPresent(cover -> board.release(cover, own.date()));
    board.give(move.driver(), own);
    return true;
  }
}
