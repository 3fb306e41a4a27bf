package org.cuadrante.publishing.amend;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.cuadrante.access.Permissions;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.staff.DriverLeft;
import org.cuadrante.depot.staff.Employment;
import org.cuadrante.depot.staff.EmploymentChanged;
import org.cuadrante.depot.staff.Staff;
import org.cuadrante.depot.staff.StaffList;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.model.Assignment;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.cover.AbsenceRequest;
import org.cuadrante.publishing.cover.AmendmentRequest;
import org.cuadrante.publishing.cover.Board;
import org.cuadrante.publishing.cover.Candidate;
import org.cuadrante.publishing.cover.EmploymentRequest;
import org.cuadrante.publishing.cover.ExtensionRequest;
import org.cuadrante.publishing.cover.Proposal;
import org.cuadrante.publishing.cover.ReturnRequest;
import org.cuadrante.publishing.cover.SwapRequest;
import org.cuadrante.publishing.roster.DriverChanges;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.publishing.roster.NoticeKind;
import org.cuadrante.publishing.store.Absence;
import org.cuadrante.publishing.store.AbsenceStore;
import org.cuadrante.publishing.store.AmendmentStore;
import org.cuadrante.publishing.store.AmendmentSummary;
import org.cuadrante.publishing.store.Schedules;
import org.cuadrante.publishing.store.Signature;
import org.jspecify.annotations.Nullable;

/**
 * Changes the roster in force: first as a proposal, then as an amendment with author and reason.
 */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class Amendments {

  @PersistenceContext private EntityManager entities;
  @Inject private Clock clock;
  @Inject private Permissions permissions;
  @Inject private DepotStore depotStore;
  @Inject private Schedules schedules;
  @Inject private AmendmentStore amendments;
  @Inject private AbsenceStore absences;
  @Inject private Staff staff;
  @Inject private StaffList staffList;

  /** Works out a request and stores nothing. With overtime, drivers may pass the cap on duties. */
  public Proposal propose(long depotId, AmendmentRequest request, boolean overtime) {
    permissions.requireEdit(depotId);
    return Proposal.of(request, schedules.board(depotId, overtime));
  }

  /** Works out the end of an absence. A driver who is back on its first date was never away. */
  public Proposal proposeReturn(long depotId, long absenceId, LocalDate back) {
    permissions.requireEdit(depotId);
    Absence absence = absences.find(depotId, absenceId);
    DateRange dates = absence.dates();
    if (!dates.contains(back)) {
      throw new InvalidInputException(
          Message.of("amend.backOutsideAbsence", dates.first(), dates.last()));
    }
    DateRange unused = new DateRange(back, dates.last());
    return propose(
        depotId,
        new ReturnRequest(absenceId, absence.driverId(), unused, schedules.claims(depotId, back)),
        false);
  }

  /** Works out an absence's lasting until a later date. */
  public Proposal proposeExtension(long depotId, long absenceId, LocalDate last, boolean overtime) {
    permissions.requireEdit(depotId);
    Absence absence = absences.find(depotId, absenceId);
    LocalDate present = absence.dates().last();
    if (!last.isAfter(present)) {
      throw new InvalidInputException(Message.of("amend.notLonger", present));
    }
    return propose(
        depotId,
        new ExtensionRequest(
            absenceId,
            new AbsenceRequest(
                absence.driverId(), new DateRange(present.plusDays(1), last), absence.kind())),
        overtime);
  }

  /** Everybody who may lawfully take a duty, with overtime or without, the best choice first. */
  public List<Candidate> candidates(long depotId, Assignment duty) {
    permissions.requireEdit(depotId);
    Board board = schedules.board(depotId, true);
    return Candidate.forDuty(board, board.find(duty));
  }

  public boolean hasBegun(long depotId, DatedDuty duty) {
    permissions.requireEdit(depotId);
    return schedules.board(depotId, false).hasBegun(duty);
  }

  /** Everybody with whom a driver may lawfully swap on these dates. */
  public List<NamedDriver> swapPartners(
      long depotId, long driverId, List<LocalDate> dates, boolean overtime) {
    permissions.requireEdit(depotId);
    return SwapRequest.partners(schedules.board(depotId, overtime), driverId, dates);
  }

  /**
   * The duty that has this id on a date. Where two shifts share the id, the kind of day is needed.
   */
  public Assignment dutyNamed(
      long depotId, LocalDate date, String id, @Nullable String periodType) {
    permissions.requireEdit(depotId);
    List<Assignment> named =
        schedules
            .of(depotId)
            .versionOn(date)
            .orElseThrow(() -> new InvalidInputException(Message.of("amend.noVersion", date)))
            .dutiesOn(date)
            .stream()
            .map(DatedDuty::assignment)
            .filter(
                duty ->
                    duty.duty().equals(id)
                        && (periodType == null || duty.periodType().equals(periodType)))
            .toList();
    if (named.size() != 1) {
      throw new InvalidInputException(
          Message.of(
              named.isEmpty() ? "amend.unknownDuty" : "amend.ambiguousDuty",
              Excerpt.of(id),
              date,
              named.stream().map(Assignment::periodType).toList()));
    }
    return named.get(0);
  }

  /**
   * Stores a proposal as an amendment, tells the drivers whom it moves, and returns its id. It is
   * worked out again first, and refused if it no longer comes out as the manager saw it.
   */
  public long accept(long depotId, Proposal seen, String reason) {
    depotStore.editable(depotId);
    Signature signature = Signature.now(clock, permissions.username(), reason).requireReason();
    AmendmentRequest request = seen.request();
    Proposal fresh = again(depotId, seen);
    if (!fresh.equals(seen)) {
      throw new ConflictException(Message.of("amend.proposalIsStale"));
    }
    if (request instanceof AbsenceRequest away) {
      absences.add(depotId, away);
    } else if (request instanceof ExtensionRequest longer) {
      absences.endOn(absences.find(depotId, longer.absenceId()), longer.more().dates().last());
    } else if (request instanceof ReturnRequest back) {
      absences.endOn(absences.find(depotId, back.absenceId()), back.unused().first().minusDays(1));
    }
    return store(
        depotId,
        fresh,
        AmendmentSubjects.of(fresh, id -> staff.find(depotId, id).name()),
        signature);
  }

  private Proposal again(long depotId, Proposal seen) {
    if (seen.request() instanceof ReturnRequest back) {
      return proposeReturn(depotId, back.absenceId(), back.unused().first());
    }
    return seen.request() instanceof ExtensionRequest longer
        ? proposeExtension(
            depotId, longer.absenceId(), longer.more().dates().last(), seen.overtime())
        : propose(depotId, seen.request(), seen.overtime());
  }

  private long store(long depotId, Proposal proposal, String subject, Signature signature) {
    amendments.tell(
        depotId,
        NoticeKind.AMENDED,
        signature.at(),
        0,
        "",
        DriverChanges.of(proposal.amendedDays()));
    return amendments.add(
        depotId, proposal.request().kind(), subject, signature, proposal.changes());
  }

  /** A driver who is marked as left keeps what they have begun, and all the rest is open. */
  public void follow(@Observes DriverLeft left) {
    long depotId =
        entities
            .createQuery("select d.depotId from Driver d where d.id = :driver", Long.class)
            .setParameter("driver", left.driverId())
            .getSingleResult();
    confine(
        depotId,
        staff.find(depotId, left.driverId()),
        Employment.endingBefore(schedules.today(depotId)),
        "Left the depot");
  }

  public void follow(@Observes EmploymentChanged changed) {
    confine(
        changed.depotId(),
        changed.driver(),
        changed.driver().employment(),
        "Not employed on these dates");
  }

  private void confine(long depotId, StaffMember driver, Employment employment, String reason) {
    Proposal proposal =
        propose(depotId, new EmploymentRequest(NamedDriver.of(driver), employment), false);
    if (!proposal.changes().isEmpty()) {
      store(
          depotId,
          proposal,
          "Employment of " + driver.name(),
          Signature.now(clock, permissions.username(), reason));
    }
  }

  /** Newest first. */
  public List<AmendmentSummary> list(long depotId, int first, int count) {
    permissions.requireRead(depotId);
    return amendments.all(depotId).stream()
        .sorted(comparingLong(AmendmentSummary::id).reversed())
        .skip(first)
        .limit(count)
        .toList();
  }

  /** The absences that last until this date or later, soonest first. */
  public List<AbsenceSummary> absences(long depotId, LocalDate since) {
    permissions.requireRead(depotId);
    List<Absence> recorded = absences.since(depotId, since);
    Map<Long, NamedDriver> names =
        staffList
            .among(depotId, recorded.stream().map(Absence::driverId).distinct().toList())
            .stream()
            .collect(toMap(StaffMember::id, NamedDriver::of));
    return recorded.stream()
        .map(
            absence ->
                new AbsenceSummary(
                    absence.id(),
                    requireNonNull(names.get(absence.driverId())),
                    absence.dates(),
                    absence.kind()))
        .toList();
  }
}
