package org.cuadrante.depot.places;

import static java.util.stream.Collectors.groupingBy;

import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cuadrante.formats.text.Labels;

/**
 * Labels that look like one place, because they differ only in a route's number: {@code 39A-BWALK}
 * and {@code C1/C2--BWALK}, or {@code PSQE-PQ(9)} and {@code PSQE-PQ(122)}. It is only ever
 * offered, never assumed.
 *
 * @param name what they have in common
 */
public record LikelyMerge(String name, List<PlaceSummary> places) implements Serializable {
  public LikelyMerge {
    places = List.copyOf(places);
  }

  public static List<LikelyMerge> among(List<PlaceSummary> places) {
    return places.stream()
        .filter(place -> !core(place.name()).isEmpty())
        .collect(
            groupingBy(place -> Labels.key(core(place.name())), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(alike -> alike.size() > 1)
        .map(alike -> new LikelyMerge(core(alike.get(0).name()), alike))
        .toList();
  }

  /** A number after a space is kept: "Garage 1" and "Garage 2" are likely to be two places. */
  private static String core(String label) {
    return label
        .replaceAll("\\s*[(\\[][^)\\]]*\\d[^)\\]]*[)\\]]", "")
        .replaceFirst("^(?:\\p{L}{0,2}\\d\\w{0,3}[-/_: ]++)+", "")
        .strip();
  }
}
