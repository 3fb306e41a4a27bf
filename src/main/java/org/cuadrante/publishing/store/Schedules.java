package org.cuadrante.publishing.store;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.cuadrante.depot.staff.StaffList;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.depot.store.ContractStore;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.publishing.cover.Board;
import org.cuadrante.publishing.cover.Claim;
import org.cuadrante.publishing.cover.Claims;
import org.cuadrante.publishing.cover.Workforce;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.publishing.roster.RosterChanges;
import org.cuadrante.publishing.roster.Schedule;

/**
 * Puts a depot's stored versions, amendments and absences together for the rules to work on. It
 * checks no permission.
 */
@ApplicationScoped
public class Schedules {

  @Inject private Clock clock;
  @Inject private ContractStore contracts;
  @Inject private VersionStore versions;
  @Inject private AmendmentStore amendments;
  @Inject private AbsenceStore absences;
  @Inject private ExtraWorkStore extraWork;
  @Inject private StaffList staff;
  @Inject private DepotStore depots;

  /**
   * The roster as it stands. It reads each version when first needed, within the same transaction.
   */
  public Schedule of(long depotId) {
    return asKnownAt(depotId, Instant.MAX);
  }

  /** The roster without whatever was published, withdrawn or amended after an instant. */
  public Schedule asKnownAt(long depotId, Instant instant) {
    return new Schedule(
        versions.timeline(depotId).asKnownAt(instant),
        number -> versions.open(versions.find(depotId, number)),
        RosterChanges.together(
            amendmentsBy(depotId, instant).stream().map(AmendmentSummary::changes).toList()));
  }

  /** The amendments that had been made by an instant, oldest first. */
  public List<AmendmentSummary> amendmentsBy(long depotId, Instant instant) {
    return amendments.all(depotId).stream()
        .filter(made -> !made.signature().at().isAfter(instant))
        .toList();
  }

  public Workforce workforce(long depotId) {
    return workforce(depotId, staff.of(depotId));
  }

  /** The same for a caller who has already read the depot's whole staff. */
  public Workforce workforce(long depotId, List<StaffMember> everybody) {
    return new Workforce(
        everybody.stream().filter(StaffMember::active).map(NamedDriver::of).toList(),
        absences.byDriver(depotId),
        everybody.stream().collect(toMap(StaffMember::id, StaffMember::employment)),
        contracts.conditions(depotId),
        extraWork.volunteers(depotId, today(depotId)));
  }

  /** A board on which to work out a change now. */
  public Board board(long depotId, boolean overtime) {
    return new Board(of(depotId), workforce(depotId), clock.instant(), overtime);
  }

  /** The claims that stand from this date on, or from today if that is sooner, newest first. */
  public List<Claim> claims(long depotId, LocalDate from) {
    LocalDate first = Collections.min(List.of(from, today(depotId)));
    Claims claims = new Claims();
    for (AmendmentSummary amendment : amendments.all(depotId)) {
      if (amendment.amendedDays().stream().anyMatch(day -> !day.date().isBefore(first))) {
        claims.add(amendment.kind(), amendment.amendedDays());
      }
    }
    return claims.since(first);
  }

  /** The date on the depot's clock. */
  public LocalDate today(long depotId) {
    return LocalDate.now(clock.withZone(depots.find(depotId).settings().timeZone()));
  }
}
