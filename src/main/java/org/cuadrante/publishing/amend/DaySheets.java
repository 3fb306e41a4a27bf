package org.cuadrante.publishing.amend;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cuadrante.access.Permissions;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.staff.StaffList;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Line;
import org.cuadrante.publishing.cover.Board;
import org.cuadrante.publishing.cover.Candidate;
import org.cuadrante.publishing.cover.Workforce;
import org.cuadrante.publishing.inforce.DaySheet;
import org.cuadrante.publishing.inforce.RosterInForce;
import org.cuadrante.publishing.roster.DatesInForce;
import org.cuadrante.publishing.roster.Schedule;
import org.cuadrante.publishing.store.AmendmentSummary;
import org.cuadrante.publishing.store.Schedules;
import org.cuadrante.publishing.store.VersionStore;

/** Shows the roster in force, as things stand or as they were known on an earlier date. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class DaySheets {

  private static final int WEEKS_AHEAD = 4;

  /** With more duties open than this, nobody reads which of them each free driver may take. */
  private static final int OPEN_DUTIES_MATCHED = 12;

  @Inject private Clock clock;
  @Inject private Permissions permissions;
  @Inject private Schedules schedules;
  @Inject private StaffList staff;
  @Inject private VersionStore versions;
  @Inject private Depots depots;

  /** The sheet of a date; none if no version is in force on it. */
  public Optional<DaySheet> on(long depotId, LocalDate date) {
    return inForce(depotId).on(date);
  }

  public Optional<DayBoard> board(long depotId, LocalDate date) {
    permissions.requireRead(depotId);
    Schedule schedule = schedules.of(depotId);
    List<StaffMember> everybody = staff.of(depotId);
    Workforce workforce = schedules.workforce(depotId, everybody);
    RosterInForce roster = new RosterInForce(schedule, workforce);
    Board board = new Board(schedule, workforce, clock.instant(), true);
    return roster
        .on(date)
        .map(
            sheet ->
                new DayBoard(
                    sheet,
                    Candidate.freeOn(
                        board,
                        date,
                        sheet.withoutDriver().stream()
                            .map(DaySheet.Row::duty)
                            .filter(duty -> !board.hasEnded(duty))
                            .limit(OPEN_DUTIES_MATCHED)
                            .toList()),
                    roster.brokenRules(new DateRange(date, date.plusWeeks(1))),
                    roster.leftOpen(new DateRange(date.plusDays(1), date.plusWeeks(WEEKS_AHEAD))),
                    everybody.stream().collect(toMap(StaffMember::id, member -> member))));
  }

  /** The numbers of the lines that nobody holds on a date. */
  public List<Integer> vacantLines(long depotId, LocalDate date) {
    permissions.requireRead(depotId);
    return schedules.of(depotId).versionOn(date).stream()
        .flatMap(
            version ->
                version.published().roster().lines().stream()
                    .filter(line -> version.holderOf(line, date).isEmpty()))
        .map(Line::number)
        .toList();
  }

  /** The sheet of a date as it stood at the end of another, on the depot's clock. */
  public Optional<DaySheet> asKnownOn(long depotId, LocalDate date, LocalDate knownOn) {
    permissions.requireRead(depotId);
    return RosterInForce.asRecorded(schedules.asKnownAt(depotId, endOf(depotId, knownOn))).on(date);
  }

  /** The amendments that had shaped a sheet by the end of a date, newest first. */
  public List<AmendmentSummary> amendmentsBehind(long depotId, DaySheet sheet, LocalDate knownOn) {
    permissions.requireRead(depotId);
    return schedules.amendmentsBy(depotId, endOf(depotId, knownOn)).stream()
        .map(amendment -> amendment.on(sheet.version(), sheet.date()))
        .filter(amendment -> !amendment.changes().isEmpty())
        .sorted(comparingLong(AmendmentSummary::id).reversed())
        .toList();
  }

  /** Today on the depot's clock. */
  public LocalDate today(long depotId) {
    permissions.requireRead(depotId);
    return schedules.today(depotId);
  }

  /** The first date from this one on that has a version in force, or else the last that had. */
  public Optional<LocalDate> nearestRosteredDate(long depotId, LocalDate date) {
    permissions.requireRead(depotId);
    List<DateRange> rostered =
        versions.timeline(depotId).stretches().stream().map(DatesInForce::dates).toList();
    return rostered.stream()
        .filter(dates -> !dates.last().isBefore(date))
        .findFirst()
        .map(dates -> dates.contains(date) ? date : dates.first())
        .or(() -> rostered.stream().map(DateRange::last).max(Comparator.naturalOrder()));
  }

  /** The roster as it stands now. It is for the request in hand, and is not to be kept. */
  public RosterInForce inForce(long depotId) {
    permissions.requireRead(depotId);
    return new RosterInForce(schedules.of(depotId), schedules.workforce(depotId));
  }

  private Instant endOf(long depotId, LocalDate date) {
    return date.plusDays(1).atStartOfDay(depots.timeZone(depotId)).toInstant().minusNanos(1);
  }
}
