package org.cuadrante.publishing.roster;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DriverDays;
import org.cuadrante.model.Line;

/** A depot's roster across its versions: on each date, the one in force with its amendments. */
public final class Schedule {

  private final VersionTimeline timeline;
  private final List<DatesInForce> stretches;
  private final IntFunction<FrozenVersion> source;
  private final RosterChanges changes;
  private final Map<Integer, AmendedVersion> byNumber = new HashMap<>();
  private final Map<LocalDate, Optional<AmendedVersion>> byDate = new HashMap<>();

  /** Asks the source for a version only when one of its dates is first looked at. */
  public Schedule(
      VersionTimeline timeline, IntFunction<FrozenVersion> source, RosterChanges changes) {
    this.changes = changes;
    this.timeline = timeline;
    this.stretches = timeline.stretches();
    this.source = source;
  }

  public VersionTimeline timeline() {
    return timeline;
  }

  public AmendedVersion version(int number) {
    return byNumber.computeIfAbsent(
        number, first -> new AmendedVersion(source.apply(number), changes));
  }

  public Optional<AmendedVersion> versionOn(LocalDate date) {
    return byDate.computeIfAbsent(
        date, first -> timeline.inForceOn(date).map(span -> version(span.version())));
  }

  public Optional<DatedDuty> dutyOf(long driverId, LocalDate date) {
    return versionOn(date).flatMap(version -> version.dutyOf(driverId, date));
  }

  /** Every date that has a version in force, in order. */
  public List<DatesInForce> stretches() {
    return stretches;
  }

  /** The driver's duties on these dates, whichever versions they come from. */
  public DriverDays daysOf(long driverId, DateRange dates) {
    List<DatedDuty> duties = new ArrayList<>();
    for (DatesInForce stretch : stretches) {
      stretch
          .dates()
          .overlap(dates)
          .ifPresent(
              own -> duties.addAll(version(stretch.version()).daysOf(driverId, own).duties()));
    }
    return new DriverDays(duties);
  }

  /**
   * How many duties count against a version's cap: all that the driver has in force on the dates of
   * its plan, under whichever version. Where none was in force, the plan's own are counted.
   */
  public int dutyCount(long driverId, AmendedVersion version) {
    DateRange horizon = DateRange.horizonOf(version.published().scenario());
    List<DateRange> unrostered = List.of(horizon);
    int count = 0;
    for (DatesInForce stretch : stretches) {
      unrostered = stretch.dates().cutFrom(unrostered);
      count +=
          stretch
              .dates()
              .overlap(horizon)
              .map(dates -> version(stretch.version()).dutyCount(driverId, dates))
              .orElse(0);
    }
    return count + unrostered.stream().mapToInt(dates -> version.dutyCount(driverId, dates)).sum();
  }

  /**
   * The line that is a driver's work from a date on: the one that they hold at the end of the
   * roster then in force, or else the first that they get in a later one. Handovers count, so a
   * driver whose line starts later has it, and one who is to give theirs up has none. Past the last
   * version, it is the line that they held at its end.
   */
  public Optional<Line> presentLineOf(long driverId, LocalDate date) {
    List<DatesInForce> ahead =
        stretches.stream().filter(stretch -> !stretch.dates().last().isBefore(date)).toList();
    return (ahead.isEmpty()
            ? stretches.subList(Math.max(0, stretches.size() - 1), stretches.size())
            : ahead)
        .stream()
            .flatMap(
                stretch ->
                    version(stretch.version()).lineOf(driverId, stretch.dates().last()).stream())
            .findFirst();
  }

  /** Everybody named by a version that is in force on any of these dates, by id. */
  public Map<Long, NamedDriver> driversIn(DateRange dates) {
    Map<Long, NamedDriver> drivers = new LinkedHashMap<>();
    timeline
        .stretches(dates)
        .forEach(
            stretch ->
                version(stretch.version())
                    .drivers()
                    .forEach(driver -> drivers.put(driver.id(), driver)));
    return drivers;
  }

  /** The schedule as it would be with one more version. Edits of duties count under it too. */
  public Schedule publishing(VersionSpan span, FrozenVersion next) {
    return new Schedule(
        timeline.publishing(span),
        number -> number == next.number() ? next : source.apply(number),
        changes);
  }

  /** The schedule as it would be after one more amendment. */
  public Schedule with(RosterChanges more) {
    return new Schedule(timeline, source, RosterChanges.together(List.of(changes, more)));
  }

  /** The schedule as it would be with a version withdrawn. */
  public Schedule withdrawing(int version, LocalDate from, Instant at) {
    return new Schedule(timeline.withdrawing(version, from, at), source, changes);
  }
}
