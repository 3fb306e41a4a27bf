package org.cuadrante.depot.places;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LikelyMergeTest {

  @Test
  void labelsThatDifferOnlyInARouteLookLikeOnePlace() {
    List<LikelyMerge> merges =
        among(
            "39A-BWALK",
            "39-BWALK",
            "C1/C2--BWALK",
            "MILL-E(9)",
            "MILL-E(122)",
            "MILL-W(9)",
            "Yard",
            "Yard (9)");
    assertThat(merges)
        .extracting(merge -> merge.name() + " " + merge.places().size())
        .containsExactly("BWALK 3", "MILL-E 2", "Yard 2");
  }

  @Test
  void numberedGaragesAndBareNumbersDoNot() {
    assertThat(among("Garage 1", "Garage 2", "101", "102", "Station (north)", "Station (south)"))
        .isEmpty();
  }

  private static List<LikelyMerge> among(String... names) {
    return LikelyMerge.among(
        Stream.of(names).map(name -> new PlaceSummary(0, 0, name, 1, List.of())).toList());
  }
}
