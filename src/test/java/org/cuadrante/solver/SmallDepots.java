package org.cuadrante.solver;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Objective;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.RestRatio;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.check.ScenarioCheck;

/**
 * Random depots that are small enough for {@link BruteForce}, and as awkward as the rules allow:
 * two shifts, gaps, holidays, clock changes, rests longer than a day, types without duties or
 * dates, and patterns that share duties or never work.
 */
public final class SmallDepots {

  private static final List<LocalDate> FIRST_DATES =
      List.of(LocalDate.of(2027, 1, 4), LocalDate.of(2027, 3, 24), LocalDate.of(2027, 10, 27));

  private final SplittableRandom random;
  private final List<Character> shifts;
  private final LocalDate firstDate;

  private SmallDepots(long seed) {
    random = new SplittableRandom(seed);
    shifts = random.nextInt(3) == 0 ? List.of('M', 'A') : List.of('D');
    firstDate = anyOf(FIRST_DATES);
  }

  /** A sound scenario with ranked goals, whose relief need not fit. */
  public static Scenario of(long seed) {
    SmallDepots depots = new SmallDepots(seed);
    return Stream.generate(depots::draw)
        .filter(
            scenario ->
                ScenarioCheck.problems(scenario).isEmpty() && Sizing.of(scenario).drivers() <= 6)
        .findFirst()
        .orElseThrow();
  }

  /** Either balance, ranked or with weights. */
  public static Objective anyObjective(long seed) {
    SmallDepots depots = new SmallDepots(~seed);
    Objective.Weights weights =
        new Objective.Weights(
            new BigDecimal(depots.anyOf(List.of("0", "90.5", "400", "1500", "1000000000000"))),
            new BigDecimal(depots.anyOf(List.of("0.25", "1", "2"))));
    return new Objective(
        depots.anyOf(List.of(Objective.Balance.values())),
        depots.random.nextBoolean() ? null : weights);
  }

  private Scenario draw() {
    List<PeriodType> types = new ArrayList<>();
    for (char shift : shifts) {
      for (int kind = 0; kind < 4 - shifts.size(); kind++) {
        types.add(
            new PeriodType(
                shift + "" + kind, shift, kind > 0 && random.nextInt(3) == 0, duties(shift, kind)));
      }
    }
    NavigableMap<LocalDate, List<String>> calendar = new TreeMap<>();
    for (LocalDate date :
        firstDate.datesUntil(firstDate.plusDays(random.nextInt(2, 12))).toList()) {
      if (random.nextInt(8) > 0) {
        calendar.put(
            date,
            shifts.stream()
                .map(
                    shift ->
                        shift + "" + (random.nextBoolean() ? 0 : random.nextInt(4 - shifts.size())))
                .toList());
      }
    }
    Rules rules =
        new Rules(
            anyOf(List.of(90, 180, 600)),
            anyOf(List.of(0, 660, 660, 720, 720, 840, 900, 1800)),
            random.nextInt(2, 7),
            random.nextInt(4) == 0 ? Integer.valueOf(random.nextInt(1800)) : null,
            false);
    return new Scenario(
        "Random depot",
        ZoneId.of("Europe/Madrid"),
        shifts,
        shifts.size() == 1
            ? anyOf(List.of(new RestRatio(2, 7), new RestRatio(1, 2)))
            : new RestRatio(9, 14),
        random.nextInt(3) == 0 ? Integer.valueOf(random.nextInt(3, 7)) : null,
        rules,
        Objective.DEFAULT,
        IntStream.range(0, random.nextInt(2, 5)).mapToObj(this::pattern).toList(),
        types,
        calendar);
  }

  private List<Duty> duties(char shift, int kind) {
    List<Duty> duties = new ArrayList<>();
    for (int left = kind > 0 && random.nextInt(8) == 0 ? 0 : random.nextInt(1, 5 - shifts.size());
        left > 0;
        left--) {
      int start =
          (shift == 'A' ? 14 : 5) * 60 + 30 * random.nextInt(random.nextInt(4) == 0 ? 20 : 5);
      int length = 360 + 30 * random.nextInt(7);
      duties.add(
          new Duty(
              "J" + left,
              random.nextInt(8) == 0 ? "South" : "North",
              start,
              start + length,
              length - random.nextInt(45)));
    }
    return duties;
  }

  private Pattern pattern(int number) {
    StringBuilder cycle = new StringBuilder();
    for (int left = random.nextInt(2, 8); left > 0; left--) {
      cycle.append(random.nextInt(5) < 2 ? Pattern.OFF : anyOf(shifts).charValue());
    }
    return new Pattern("P" + number, firstDate, cycle.toString());
  }

  private <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
