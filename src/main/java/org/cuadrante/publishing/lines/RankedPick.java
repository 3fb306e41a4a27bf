package org.cuadrante.publishing.lines;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuadrante.depot.staff.StaffMember;

/**
 * Gives out the vacant lines by drivers' own rankings. In order of seniority, each driver gets the
 * first line of their ranking that {@link SeniorityPick} lets them take. If there is none, they get
 * its automatic choice.
 */
final class RankedPick {
  private final LineBoard board;
  private final SeniorityPick turns;

  private RankedPick(LineBoard board) {
    this.board = board;
    turns = new SeniorityPick(board.vacant(), board.waiting());
  }

  /** By driver id, for every driver who has no line yet. */
  static Map<Long, Award> award(LineBoard board, Map<Long, List<Integer>> rankings) {
    RankedPick pick = new RankedPick(board);
    Map<Long, Award> awards = new LinkedHashMap<>();
    for (StaffMember driver : board.waiting()) {
      awards.put(
          driver.id(),
          pick.choose(awards.size() + 1, rankings.getOrDefault(driver.id(), List.of())));
    }
    return awards;
  }

  private Award choose(int turn, List<Integer> ranking) {
    List<Award.Miss> misses = new ArrayList<>();
    for (int number : ranking) {
      Optional<Award.Miss> miss =
          board.holders().containsKey(number) ? Optional.of(Award.Miss.GIVEN) : turns.take(number);
      if (miss.isEmpty()) {
        return new Award(turn, ranking, number, misses);
      }
      misses.add(miss.get());
    }
    return new Award(turn, ranking, turns.takeAutomatic().orElse(null), misses);
  }
}
