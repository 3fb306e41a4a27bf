package org.cuadrante.publishing.lines;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.Preference;
import org.junit.jupiter.api.Test;

class LineMatchingTest {
  @Test
  void aSeniorCannotTakeTheOnlyOrdinaryLineThatAJuniorMayHold() {
    LineBoard board =
        new LineBoard(1, List.of(line(1, Set.of()), line(2, Set.of(2L))), staff(2), Map.of());

    List<Award> awards = List.copyOf(RankedPick.award(board, Map.of(1L, List.of(1))).values());

    assertThat(awards).extracting(Award::line).containsExactly(2, 1);
    assertThat(awards.get(0).reasons().toString()).contains("Line 1", "without any line");
  }

  @Test
  void aPickGivesWhatTryingEveryAllocationGives() {
    Random random = new Random(15);
    for (int round = 0; round < 400; round++) {
      List<StaffMember> drivers = staff(1 + random.nextInt(5));
      List<LineProfile> lines =
          IntStream.rangeClosed(1, 1 + random.nextInt(5))
              .mapToObj(
                  number ->
                      line(
                          number,
                          LongStream.rangeClosed(1, drivers.size())
                              .filter(driver -> random.nextBoolean())
                              .boxed()
                              .collect(toSet())))
              .toList();
      Map<Long, List<Integer>> rankings = new HashMap<>();
      for (StaffMember driver : drivers) {
        List<Integer> ranking = new ArrayList<>(lines.stream().map(LineProfile::number).toList());
        Collections.shuffle(ranking, random);
        rankings.put(driver.id(), ranking);
      }

      Map<Long, Award> awards =
          RankedPick.award(new LineBoard(1, lines, drivers, Map.of()), rankings);

      long merit = 0;
      for (StaffMember driver : drivers) {
        Award award = awards.get(driver.id());
        merit += award == null || award.line() == null ? 0 : merit(driver, award.line(), rankings);
      }
      assertThat(merit).as("round " + round).isEqualTo(best(lines, drivers, rankings));
      assertThat(SeniorityPick.allocate(lines, drivers).values())
          .containsExactlyInAnyOrderElementsOf(
              awards.entrySet().stream()
                  .filter(each -> each.getValue().line() != null)
                  .map(Map.Entry::getKey)
                  .toList());
    }
  }

  /**
   * Having a line at all comes before anybody's ranking. In both, a senior outweighs all their
   * juniors together.
   */
  private static long merit(StaffMember driver, int line, Map<Long, List<Integer>> rankings) {
    int place = rankings.getOrDefault(driver.id(), List.of()).indexOf(line);
    return (1_000_000L + 5 - place) * Math.round(Math.pow(10, 5.0 - driver.seniority()));
  }

  private static long best(
      List<LineProfile> lines, List<StaffMember> drivers, Map<Long, List<Integer>> rankings) {
    if (drivers.isEmpty()) {
      return 0;
    }
    StaffMember first = drivers.get(0);
    List<StaffMember> juniors = drivers.subList(1, drivers.size());
    long best = best(lines, juniors, rankings);
    for (LineProfile line : lines) {
      if (line.openTo(first)) {
        List<LineProfile> rest = lines.stream().filter(other -> !other.equals(line)).toList();
        best =
            Math.max(best, merit(first, line.number(), rankings) + best(rest, juniors, rankings));
      }
    }
    return best;
  }

  private static LineProfile line(int number, Set<Long> barred) {
    return new LineProfile(number, "P", "Garage", Preference.NONE, 0, 0, 0, false, false, barred);
  }

  private static List<StaffMember> staff(int size) {
    return IntStream.rangeClosed(1, size)
        .mapToObj(
            rank -> new StaffMember(rank, "S" + rank, "D", rank, null, Preference.NONE, true, 0))
        .toList();
  }
}
