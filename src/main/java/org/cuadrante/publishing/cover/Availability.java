package org.cuadrante.publishing.cover;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.Share;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.roster.AmendedVersion;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.publishing.roster.Schedule;

/** Says whether a driver may take a duty on a {@link Board} as it stands, and if not, why. */
final class Availability {

  /** A weekend and a holiday. Somebody who has had no duty for longer is taken to be well again. */
  private static final int DAYS_TO_RECOVER = 3;

  private record Tally(long driverId, int version) {}

  private final Board board;
  private final MovedDays days;
  private final DutyAdmission admission;
  private final Map<Tally, Integer> dutyCounts = new HashMap<>();
  private final Map<Long, Map<LocalDate, Optional<DutyAdmission.Opening>>> openings =
      new HashMap<>();

  Availability(Board board, Schedule schedule, MovedDays days) {
    this.board = board;
    this.days = days;
    this.admission = new DutyAdmission(schedule, days);
  }

  /** To be called whenever a driver's days or absences change. */
  void forget(long driverId) {
    openings.remove(driverId);
  }

  /** Why the driver may not take this duty on top of what they have; nothing if they may. */
  Optional<Message> objection(NamedDriver driver, DatedDuty duty) {
    return obstacle(driver, duty)
        .or(() -> board.overtime() ? Optional.empty() : aboveCap(driver, duty.date()));
  }

  /**
   * The same without the cap on duties, which does not apply to a duty that is the driver's own.
   */
  Optional<Message> obstacle(NamedDriver driver, DatedDuty duty) {
    return days.dutyOf(driver.id(), duty.date())
        .map(own -> Message.of("amend.alreadyDrives", own.duty().id(), duty.date()))
        .or(() -> fault(driver, duty));
  }

  /** What is wrong with the driver's having this duty on its date, in place of any other. */
  Optional<Message> fault(NamedDriver driver, DatedDuty duty) {
    return away(driver, duty.date())
        .or(() -> outsideConditions(driver, duty))
        .or(() -> breaches(driver, duty).findFirst());
  }

  private Optional<Message> outsideConditions(NamedDriver driver, DatedDuty duty) {
    return board.workforce().conditionsOf(driver.id()).objection(duty);
  }

  /** Every rule of working time that it would break. */
  Stream<Message> breaches(NamedDriver driver, DatedDuty duty) {
    return admission.breaches(driver.id(), duty);
  }

  private Optional<Message> away(NamedDriver driver, LocalDate date) {
    if (!board.workforce().employmentOf(driver.id()).covers(date)) {
      return Optional.of(Message.of("amend.notEmployed", date));
    }
    if (board.workforce().absent(driver.id(), date)) {
      return Optional.of(Message.of("amend.isAbsent", date));
    }
    return board.versionOn(date).onLeave(driver.id(), date)
        ? Optional.of(Message.of("amend.isOnLeave", date))
        : Optional.empty();
  }

  /** Whether the driver may be called in for this duty. */
  boolean canTake(NamedDriver driver, DatedDuty duty) {
    return !possibleAmong(driver, duty.date(), List.of(duty)).isEmpty();
  }

  /** Those of a date's duties for which the driver may be called in. */
  List<DatedDuty> possibleAmong(NamedDriver driver, LocalDate date, List<DatedDuty> duties) {
    DutyAdmission.Opening opening = opening(driver, date).orElse(null);
    if (opening == null) {
      return List.of();
    }
    ZoneId zone = board.zoneOn(date);
    return duties.stream()
        .filter(duty -> duty.duty().work() <= opening.work())
        .filter(duty -> outsideConditions(driver, duty).isEmpty())
        .filter(duty -> opening.holds(duty.startIn(zone), duty.endIn(zone), duty.duty()))
        .filter(duty -> admission.breaches(driver.id(), duty).findFirst().isEmpty())
        .toList();
  }

  /** Whether the driver could be called in for a duty if they gave up their own of some date. */
  boolean canTakeInstead(NamedDriver driver, DatedDuty duty, DatedDuty givenUp) {
    Map<LocalDate, Optional<DutyAdmission.Opening>> known = openings.get(driver.id());
    board.release(driver, givenUp.date());
    boolean lawful = canTake(driver, duty);
    board.give(driver, givenUp);
    if (known != null) {
      openings.put(driver.id(), known);
    }
    return lawful;
  }

  /** Whether the driver may be called in on this date, for a duty that suits. */
  boolean isFree(NamedDriver driver, LocalDate date) {
    return days.dutyOf(driver.id(), date).isEmpty()
        && away(driver, date).isEmpty()
        && !recovering(driver, date)
        && (board.overtime() || aboveCap(driver, date).isEmpty());
  }

  /**
   * When the driver could work on this date; never, if they may be called in for no duty at all.
   */
  Optional<DutyAdmission.Opening> opening(NamedDriver driver, LocalDate date) {
    if (days.dutyOf(driver.id(), date).isPresent()) {
      return Optional.empty();
    }
    return openings
        .computeIfAbsent(driver.id(), first -> new HashMap<>())
        .computeIfAbsent(
            date,
            first ->
                isFree(driver, date)
                    ? Optional.of(
                        admission.opening(
                            board.versionOn(date).published().scenario(), driver.id(), date))
                    : Optional.empty());
  }

  /**
   * Nobody knows that a sick driver is well until they are back, so their next days off are safe.
   */
  private boolean recovering(NamedDriver driver, LocalDate date) {
    for (int back = 1; back <= DAYS_TO_RECOVER; back++) {
      LocalDate earlier = date.minusDays(back);
      if (board
          .workforce()
          .absence(driver.id(), earlier)
          .equals(Optional.of(AbsenceKind.SICKNESS))) {
        return true;
      }
      if (days.dutyOf(driver.id(), earlier).isPresent()) {
        return false;
      }
    }
    return false;
  }

  /** Why one more duty on this date would be overtime, if it would. */
  Optional<Message> aboveCap(NamedDriver driver, LocalDate date) {
    AmendedVersion version = board.versionOn(date);
    int gain = days.gain(driver.id(), DateRange.horizonOf(version.published().scenario())) + 1;
    if (gain <= 0) {
      return Optional.empty();
    }
    int count =
        gain
            + dutyCounts.computeIfAbsent(
                new Tally(driver.id(), version.published().number()),
                first -> board.schedule().dutyCount(driver.id(), version));
    Share share = board.workforce().conditionsOf(driver.id()).share();
    int cap =
        share.full()
            ? version.published().dutyCap()
            : Sizing.dutyCap(version.published().scenario(), share);
    return count <= cap ? Optional.empty() : Optional.of(Message.of("amend.aboveCap", count, cap));
  }
}
