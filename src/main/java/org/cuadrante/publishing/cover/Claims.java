package org.cuadrante.publishing.cover;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.publishing.roster.Move;

/**
 * Follows a depot's amendments, oldest first, to tell which claims still stand.
 *
 * <p>A claim ends when its driver has the duty again, and so do the claims of all who held it in
 * between, since they only covered it. Later decisions end claims too: a swap of the duty, or a
 * swap or reassignment of the driver's own date. A change of who covers the duty does not.
 */
public final class Claims {
  private final List<Claim> standing = new ArrayList<>();

  /** Takes account of the next amendment. */
  public void add(AmendmentKind kind, List<Move> moves) {
    if (kind == AmendmentKind.SWAP || kind == AmendmentKind.ASSIGNMENT) {
      moves.forEach(move -> standing.removeIf(claim -> overrules(kind, move, claim)));
    }
    Map<Long, List<DatedDuty>> gains = new HashMap<>();
    for (Move move : moves) {
      List<DatedDuty> own = gains.computeIfAbsent(move.driver().id(), first -> new ArrayList<>());
      Optional.ofNullable(move.change().after()).ifPresent(own::add);
    }
    for (Move move : moves) {
      DatedDuty lost = move.change().before();
      List<DatedDuty> instead = gains.getOrDefault(move.driver().id(), List.of());
      if (lost != null && leavesClaim(kind, instead)) {
        standing.add(new Claim(move.version(), move.driver(), lost, instead));
      }
    }
    moves.stream().filter(move -> move.change().after() != null).forEach(this::settle);
  }

  /** The claims that stand on this date and later ones, newest first. */
  public List<Claim> since(LocalDate date) {
    List<Claim> claims = new ArrayList<>(standing);
    claims.removeIf(claim -> claim.date().isBefore(date));
    Collections.reverse(claims);
    return claims;
  }

  private static boolean leavesClaim(AmendmentKind kind, List<DatedDuty> takenInstead) {
    return switch (kind) {
      case ABSENCE, CHANGEOVER -> true;
      case ASSIGNMENT -> !takenInstead.isEmpty();
      case RETURN, SWAP -> false;
    };
  }

  private static boolean overrules(AmendmentKind kind, Move move, Claim claim) {
    boolean ownDate =
        claim.version() == move.version()
            && claim.driver().id() == move.driver().id()
            && claim.date().equals(move.date());
    return ownDate || (kind == AmendmentKind.SWAP && gives(move, claim));
  }

  private void settle(Move gain) {
    for (int i = 0; i < standing.size(); i++) {
      if (standing.get(i).driver().id() == gain.driver().id() && gives(gain, standing.get(i))) {
        standing.subList(i, standing.size()).removeIf(claim -> gives(gain, claim));
        return;
      }
    }
  }

  /** Whether the move gives the claimed duty to anybody. */
  private static boolean gives(Move move, Claim claim) {
    return claim.version() == move.version() && claim.duty().equals(move.change().after());
  }
}
