package org.cuadrante.publishing.lines;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * What one driver got in a pick, and why.
 *
 * @param turn their place in the order of choosing, from 1
 * @param line none if no line was left that they may hold
 * @param misses why they did not get each line that they ranked higher, in the order of their
 *     ranking
 */
public record Award(int turn, List<Integer> ranking, @Nullable Integer line, List<Miss> misses)
    implements Serializable {

  /** Why a driver did not get a line that they had ranked. */
  public enum Miss {
    /** A driver whose turn came earlier got it. */
    TAKEN,
    /** The manager had given it to somebody before the pick closed. */
    GIVEN,
    /** Their contract or their qualifications do not allow it. */
    UNSUITED,
    /** Taking it would have left a colleague without any line that they may hold. */
    RESERVED
  }

  public Award {
    ranking = List.copyOf(ranking);
    misses = List.copyOf(misses);
  }

  public Message outcome() {
    if (line == null) {
      return Message.of("pick.got.none");
    }
    if (ranking.contains(line)) {
      return Message.of("pick.got.ranked", line, ranking.indexOf(line) + 1);
    }
    return Message.of(ranking.isEmpty() ? "pick.got.unanswered" : "pick.got.exhausted", line);
  }

  /** Whether a line that they ranked higher was kept for a colleague's sake. */
  public boolean gaveWay() {
    return misses.contains(Miss.RESERVED);
  }

  /** One sentence for each kind of miss. None names a colleague. */
  public List<Message> reasons() {
    List<Message> reasons = new ArrayList<>();
    for (Miss miss : Miss.values()) {
      List<Integer> lines =
          IntStream.range(0, misses.size())
              .filter(place -> misses.get(place) == miss)
              .mapToObj(ranking::get)
              .toList();
      if (!lines.isEmpty()) {
        reasons.add(Message.of("pick.miss." + miss, lines, lines.size()));
      }
    }
    return reasons;
  }
}
