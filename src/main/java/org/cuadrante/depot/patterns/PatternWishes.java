package org.cuadrante.depot.patterns;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.model.RestRatio;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.text.Message;

/**
 * What every generated pattern must keep to.
 *
 * @param weeks the length of the cycle of days off
 * @param daysOffAWeek on average over the cycle
 * @param weekendsOffPercent the least share of weekends with both days off
 * @param weeksOnAShift how long before a driver moves to the next shift; 0 if they never do
 */
public record PatternWishes(
    int weeks, double daysOffAWeek, int weekendsOffPercent, int mostDaysInARow, int weeksOnAShift)
    implements Serializable {
  public static final int MOST_WEEKS = 12;
  public static final int MOST_WEEKS_ON_A_SHIFT = 6;
  private static final int USUAL_WEEKS = 4;

  /** The depot's own rest, in the shortest cycle from four weeks up that holds it exactly. */
  public static PatternWishes usual(Scenario depot) {
    RestRatio ratio = depot.restRatio();
    long worked = 7L * depot.shifts().size() * ratio.worked();
    int weeks =
        IntStream.rangeClosed(USUAL_WEEKS, MOST_WEEKS)
            .filter(length -> worked * length % ratio.periods() == 0)
            .findFirst()
            .orElse(USUAL_WEEKS);
    double daysOff = Math.max(1, Math.min(6, 7 - (double) worked / ratio.periods()));
    return new PatternWishes(
        weeks,
        daysOff,
        daysOff < 2 ? 0 : 25,
        depot.rules().maxConsecutiveDays(),
        depot.shifts().size() > 1 ? 1 : 0);
  }

  int daysOff() {
    return (int) Math.round(daysOffAWeek * weeks);
  }

  int weekendsOff() {
    return (weekendsOffPercent * weeks + 99) / 100;
  }

  List<Message> problems(Rules rules) {
    return Stream.of(
            range("patterns.wish.weeks", weeks, 1, MOST_WEEKS),
            range("patterns.wish.daysOff", daysOffAWeek, 1, 6),
            range("patterns.wish.weekendsOff", weekendsOffPercent, 0, 100),
            range("patterns.wish.daysInARow", mostDaysInARow, 1, rules.maxConsecutiveDays()),
            range("patterns.wish.alternation", weeksOnAShift, 0, MOST_WEEKS_ON_A_SHIFT))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Message> range(String field, double value, int least, int most) {
    return value >= least && value <= most
        ? Optional.empty()
        : Optional.of(Message.of("scenario.range", value, least, most).at(Message.of(field)));
  }
}
