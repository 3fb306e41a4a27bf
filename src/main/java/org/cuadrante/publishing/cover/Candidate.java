package org.cuadrante.publishing.cover;

import static java.util.Comparator.comparingInt;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.Line;
import org.cuadrante.model.LineKind;
import org.cuadrante.publishing.roster.NamedDriver;
import org.jspecify.annotations.Nullable;

/**
 * A driver who is free on a date, with what a controller weighs before ringing them.
 *
 * @param overtime whether one more duty takes them above the cap on duties
 * @param weekWork their paid minutes from Monday to Sunday of that week, as it now stands
 * @param previous their last duty before the date, if it is near, and likewise the next
 * @param possible those of the duties asked about that they may lawfully take
 * @param volunteer whether they have offered to take extra work on the date
 */
public record Candidate(
    NamedDriver driver,
    Standing standing,
    boolean overtime,
    long weekWork,
    @Nullable DatedDuty previous,
    @Nullable DatedDuty next,
    ZoneId zone,
    List<DatedDuty> possible,
    boolean volunteer)
    implements Serializable {

  private static final int NEAR_DAYS = 7;

  /** What kind of line a driver holds, in the order in which they are called. */
  public enum Standing {
    SPARE,
    RELIEF,
    ROTATING,
    REGULAR;

    static Standing of(Line line) {
      if (line.kind() instanceof LineKind.Rotating) {
        return ROTATING;
      }
      return line.regular() ? REGULAR : RELIEF;
    }
  }

  public Candidate {
    possible = List.copyOf(possible);
  }

  /**
   * Everybody who could be called in on a date, the best choice first: volunteers in their turn,
   * then no overtime, then spare and relief drivers before regulars, then the lightest week, then
   * juniors before seniors.
   */
  public static List<Candidate> freeOn(Board board, LocalDate date, List<DatedDuty> duties) {
    List<NamedDriver> volunteers = board.workforce().volunteers().inTurn(board, date);
    return board.inCallingOrder(date).stream()
        .filter(driver -> board.availability().isFree(driver, date))
        .map(driver -> of(board, driver, date, duties, volunteers.contains(driver)))
        .sorted(
            comparingInt(
                    (Candidate free) ->
                        free.volunteer ? volunteers.indexOf(free.driver) : volunteers.size())
                .thenComparing(Candidate::overtime)
                .thenComparing(Candidate::standing)
                .thenComparingLong(Candidate::weekWork))
        .toList();
  }

  /** Those of them who may take this duty. */
  public static List<Candidate> forDuty(Board board, DatedDuty duty) {
    return freeOn(board, duty.date(), List.of(duty)).stream()
        .filter(free -> !free.possible.isEmpty())
        .toList();
  }

  private static Candidate of(
      Board board, NamedDriver driver, LocalDate date, List<DatedDuty> duties, boolean volunteer) {
    LocalDate monday = date.with(DayOfWeek.MONDAY);
    List<DatedDuty> before =
        board.daysOf(driver.id(), new DateRange(date.minusDays(NEAR_DAYS), date)).duties();
    List<DatedDuty> after =
        board.daysOf(driver.id(), new DateRange(date, date.plusDays(NEAR_DAYS))).duties();
    return new Candidate(
        driver,
        board.versionOn(date).lineOf(driver.id(), date).map(Standing::of).orElse(Standing.SPARE),
        board.availability().aboveCap(driver, date).isPresent(),
        board.daysOf(driver.id(), new DateRange(monday, monday.plusDays(6))).work(),
        before.isEmpty() ? null : before.get(before.size() - 1),
        after.isEmpty() ? null : after.get(0),
        board.zoneOn(date),
        duties.isEmpty() ? List.of() : board.availability().possibleAmong(driver, date, duties),
        volunteer);
  }

  /** The minutes of rest that they would have before this duty; none if they had no duty near. */
  public @Nullable Long restBefore(DatedDuty duty) {
    return previous == null ? null : previous.restBefore(duty, zone);
  }

  public @Nullable Long restAfter(DatedDuty duty) {
    return next == null ? null : duty.restBefore(next, zone);
  }
}
