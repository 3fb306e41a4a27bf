package org.cuadrante.publishing.cover;

import java.util.List;
import org.cuadrante.model.DateRange;

/**
 * A driver is back early, or was never away: from that date they, and those who covered for them,
 * get their own duties again wherever that is still lawful and no later decision stands in the way.
 *
 * @param unused the dates of the absence that no longer apply
 * @param claims the claims that stand, newest first; only those that the return can meet are kept
 */
public record ReturnRequest(long absenceId, long driverId, DateRange unused, List<Claim> claims)
    implements AmendmentRequest {
  public ReturnRequest {
    claims =
        claims.stream().filter(claim -> claim.driver().id() == driverId || claim.traded()).toList();
  }

  @Override
  public AmendmentKind kind() {
    return AmendmentKind.RETURN;
  }

  @Override
  public void applyTo(Board board) {
    board.bringBack(driverId, unused);
    new GiveBack(board, claims)
        .apply(claim -> claim.driver().id() == driverId && unused.contains(claim.date()));
  }
}
