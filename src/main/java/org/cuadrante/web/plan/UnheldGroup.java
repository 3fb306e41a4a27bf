package org.cuadrante.web.plan;

import static java.util.Comparator.comparingInt;

import java.util.List;
import java.util.stream.Stream;
import org.cuadrante.solver.UnheldDuty;

/** The duties that have no regular for one kind of reason. */
public record UnheldGroup(UnheldDuty.Obstacle obstacle, List<UnheldDuty> duties) {

  /** The commonest reason first. */
  static List<UnheldGroup> of(List<UnheldDuty> duties) {
    return Stream.of(UnheldDuty.Obstacle.values())
        .map(
            obstacle ->
                new UnheldGroup(
                    obstacle, duties.stream().filter(duty -> duty.obstacle() == obstacle).toList()))
        .filter(group -> !group.duties().isEmpty())
        .sorted(comparingInt(group -> -group.duties().size()))
        .toList();
  }

  /** The page on which that kind of obstacle is eased. */
  public String section() {
    return switch (obstacle) {
      case PATTERNS, TAKEN -> "patterns";
      case PLACE -> "duties";
      case START_SPREAD, REST, DEVIATION, RELIEF, CHOICE -> "rules";
    };
  }
}
