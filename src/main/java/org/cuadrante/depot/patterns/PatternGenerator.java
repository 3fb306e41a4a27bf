package org.cuadrante.depot.patterns;

import static org.cuadrante.depot.patterns.DaysOffSearch.SATURDAY;
import static org.cuadrante.depot.patterns.DaysOffSearch.SUNDAY;
import static org.cuadrante.depot.patterns.DaysOffSearch.WEEK;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.model.Limits;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/**
 * Makes patterns for a depot that has none: a few cycles, each in all its weekly rotations.
 *
 * <p>The first cycles follow the depot's demand by day of the week, each making up for what those
 * before it missed. The others exist because a regular needs a duty at the same place and hour for
 * every kind of day worked, and weekends have fewer duties: one works at most every other weekend,
 * so that two drivers can share a weekend duty, and the rest leave out Sundays, Saturdays or both.
 */
public final class PatternGenerator {

  /** A kind of cycle, with the most Saturdays and Sundays that it works, in halves of all. */
  private enum Family {
    DEMAND("patterns.family.a", 2, 2),
    REMAINDER("patterns.family.b", 2, 2),
    SHARED_WEEKENDS("patterns.family.c", 1, 1),
    NO_WEEKENDS("patterns.family.noWeekends", 0, 0),
    NO_SUNDAYS("patterns.family.noSundays", 1, 0),
    NO_SATURDAYS("patterns.family.noSaturdays", 0, 1);

    private final String key;
    private final int saturdays;
    private final int sundays;

    Family(String key, int saturdays, int sundays) {
      this.key = key;
      this.saturdays = saturdays;
      this.sundays = sundays;
    }
  }

  private final Scenario depot;
  private final PatternWishes wishes;
  private final double[] demand = new double[WEEK];

  private PatternGenerator(Scenario depot, PatternWishes wishes) {
    this.depot = depot;
    this.wishes = wishes;
    WeekdayCover.of(depot).forEach(cover -> demand[cover.day().getValue() - 1] += cover.needed());
  }

  /** Patterns named in a language, or an {@link InvalidInputException} if the wishes allow none. */
  public static List<Pattern> generate(Scenario depot, PatternWishes wishes, Locale locale) {
    InvalidInputException.throwIfAny(wishes.problems(depot.rules()));
    return new PatternGenerator(depot, wishes).patterns(locale);
  }

  private List<Pattern> patterns(Locale locale) {
    double[] share = shareOfWork();
    double[] wanted = share.clone();
    List<Pattern> patterns = new ArrayList<>();
    for (Family family : Family.values()) {
      Optional<List<Boolean>> found = new DaysOffSearch(wishes, wanted, allowed(family)).run();
      if (found.isEmpty()) {
        continue;
      }
      List<Boolean> works = found.get();
      List<Pattern> added =
          Rotations.added(rotations(works, Message.of(family.key).in(locale)), patterns);
      if (patterns.size() + added.size() <= Limits.PATTERNS) {
        patterns.addAll(added.size() == 1 ? List.of(unnumbered(added.get(0))) : added);
      }
      makeUpFor(works, share, wanted);
    }
    if (patterns.isEmpty()) {
      throw new InvalidInputException(Message.of("patterns.error.impossible"));
    }
    return patterns;
  }

  /** For each day of the week, the weeks of a cycle that would work it if work followed demand. */
  private double[] shareOfWork() {
    double total = Arrays.stream(demand).sum();
    if (total == 0) {
      throw new InvalidInputException(Message.of("patterns.error.noDemand"));
    }
    long closed = Arrays.stream(demand).filter(duties -> duties == 0).count();
    if (closed * wishes.weeks() > wishes.daysOff()) {
      throw new InvalidInputException(Message.of("patterns.error.closedDays", closed));
    }
    int worked = wishes.weeks() * WEEK - wishes.daysOff();
    return Arrays.stream(demand).map(duties -> worked * duties / total).toArray();
  }

  /** Asks the next cycle for more of the days that this one worked too little. */
  private static void makeUpFor(List<Boolean> works, double[] share, double[] wanted) {
    for (int day = 0; day < WEEK; day++) {
      int weekday = day;
      long worked =
          IntStream.range(0, works.size())
              .filter(each -> each % WEEK == weekday && works.get(each))
              .count();
      wanted[day] = share[day] + Math.max(-1, Math.min(1, wanted[day] - worked));
    }
  }

  private int[] allowed(Family family) {
    int[] allowed =
        Arrays.stream(demand).mapToInt(duties -> duties == 0 ? 0 : wishes.weeks()).toArray();
    allowed[SATURDAY] = halves(allowed[SATURDAY], family.saturdays);
    allowed[SUNDAY] = halves(allowed[SUNDAY], family.sundays);
    return allowed;
  }

  private static int halves(int weeks, int halves) {
    return weeks == 1 ? Math.min(1, halves) : weeks * halves / 2;
  }

  private List<Pattern> rotations(List<Boolean> works, String name) {
    LocalDate monday =
        depot.dates().first().with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
    return ShiftAlternation.cycles(works, depot.shifts(), wishes.weeksOnAShift()).stream()
        .map(PatternGenerator::shortest)
        .filter(cycle -> cycle.length() <= Limits.CYCLE_DAYS)
        .flatMap(
            cycle ->
                Stream.concat(
                    Stream.of(cycle), Rotations.of(new Pattern(name, monday, cycle)).stream()))
        .map(cycle -> new Pattern(name + " 1", monday, cycle))
        .toList();
  }

  /** The fewest whole weeks that repeat to make the cycle. */
  private static String shortest(String cycle) {
    int days = WEEK;
    while (!(cycle + cycle).startsWith(cycle, days)) {
      days += WEEK;
    }
    return cycle.substring(0, days);
  }

  private static Pattern unnumbered(Pattern only) {
    return new Pattern(only.id().replaceFirst(" 1$", ""), only.anchor(), only.cycle());
  }
}
