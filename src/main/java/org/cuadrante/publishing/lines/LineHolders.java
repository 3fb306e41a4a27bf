package org.cuadrante.publishing.lines;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.staff.StaffList;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.depot.store.ContractStore;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.model.Change;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Line;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.planning.PlannedRun;
import org.cuadrante.planning.RevisionOf;
import org.cuadrante.planning.Runs;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.publishing.roster.Schedule;
import org.cuadrante.publishing.roster.VersionTimeline;
import org.cuadrante.publishing.store.Schedules;
import org.jspecify.annotations.Nullable;

/**
 * Keeps who is to hold each line of a run's plan. A line whose holder has left is vacant again.
 * Until a manager changes them, a revision's lines follow the roster in force.
 */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class LineHolders {

  @Inject private Clock clock;
  @PersistenceContext private EntityManager entities;
  @Inject private Runs runs;
  @Inject private StaffList staff;
  @Inject private PickStore picks;
  @Inject private DepotStore depotStore;
  @Inject private Schedules schedules;
  @Inject private ContractStore contracts;
  @Inject private Event<Change> changes;

  public LineBoard board(long runId) {
    return board(runs.result(runId));
  }

  private LineFit fit(PlannedRun run) {
    LocalDate today = LocalDate.now(clock.withZone(run.scenario().timeZone()));
    RevisionOf revises = run.summary().revises();
    LocalDate first = revises == null ? run.scenario().dates().first() : revises.from();
    return new LineFit(
        run.roster(),
        contracts.conditions(run.summary().depotId()),
        first.isAfter(today) ? first : today);
  }

  /** The holders to publish, or a refusal if one of them may no longer hold their line. */
  public SortedMap<Integer, NamedDriver> toPublish(long runId) {
    PlannedRun run = runs.result(runId);
    LineBoard board = board(run);
    // A revision keeps everybody's line, and the Overview warns of what they may no longer drive.
    if (run.summary().revises() == null) {
      InvalidInputException.throwIfAny(fit(run).objections(board.holders()));
    }
    return board.namedHolders();
  }

  /** For a pick's drivers, who have the plan on offer and may not read its run. */
  @PermitAll
  public LineBoard boardOnOffer(PlannedRun run) {
    return board(run);
  }

  /**
   * Fills the vacant lines by seniority and preference, leaving those already given as they are.
   */
  public void allocate(long runId) {
    PlannedRun run = toEdit(runId);
    LocalDate today = schedules.today(run.summary().depotId());
    if (picks.ofRun(runId).filter(pick -> pick.state(today) != PickState.CLOSED).isPresent()) {
      throw new ConflictException(Message.of("pick.closeFirst"));
    }
    LineBoard board = board(run);
    fill(run, board, SeniorityPick.allocate(board.vacant(), board.waiting()));
  }

  /** Fills the vacant lines by drivers' rankings, and says by driver id what each of them got. */
  public Map<Long, Award> allocateByRankings(long runId, Map<Long, List<Integer>> rankings) {
    PlannedRun run = toEdit(runId);
    LineBoard board = board(run);
    Map<Long, Award> awards = RankedPick.award(board, rankings);
    Map<Integer, Long> more = new HashMap<>();
    awards.forEach(
        (driverId, award) ->
            Optional.ofNullable(award.line()).ifPresent(line -> more.put(line, driverId)));
    fill(run, board, more);
    return awards;
  }

  /** Gives drivers who are waiting the vacant line most like theirs in the published roster. */
  public void keepPublishedWork(long runId) {
    PlannedRun run = toEdit(runId);
    LineBoard board = board(run);
    long depotId = run.summary().depotId();
    Schedule schedule = schedules.of(depotId);
    VersionTimeline timeline = schedule.timeline();
    LocalDate from =
        timeline.usualEffectiveDate(
            DateRange.horizonOf(run.scenario()),
            LocalDate.now(clock.withZone(run.scenario().timeZone())));
    if (timeline.nearest(from).isEmpty()) {
      throw new InvalidInputException(Message.of("lines.nothingPublished"));
    }

    Map<Long, Line> held = new HashMap<>();
    board
        .waiting()
        .forEach(
            driver ->
                schedule
                    .presentLineOf(driver.id(), from)
                    .ifPresent(line -> held.put(driver.id(), line)));

    fill(
        run,
        board,
        SameWork.allocate(
            board.vacant().stream().map(line -> run.roster().line(line.number())).toList(), held));
  }

  /**
   * Gives one line to a driver, or with no driver leaves it vacant. A driver who holds another line
   * trades it with this one's holder.
   *
   * @param holderSeen who held the line when the manager looked at it
   */
  public void give(long runId, int line, @Nullable Long holderSeen, @Nullable Long driverId) {
    PlannedRun run = toEdit(runId);
    LineBoard board = board(run);
    if (line < 1 || line > board.lines().size()) {
      throw new NotFoundException();
    }
    Map<Integer, Long> holders = board.holderIds();
    if (!Objects.equals(holders.remove(line), holderSeen)) {
      throw new ConflictException();
    }
    if (driverId != null) {
      if (board.staff().stream().noneMatch(driver -> driver.id() == driverId)) {
        throw new InvalidInputException(Message.of("amend.notOnStaff"));
      }
      if (holderSeen != null) {
        holders.replaceAll((other, holder) -> holder.equals(driverId) ? holderSeen : holder);
      }
      holders.values().remove(driverId);
      holders.put(line, driverId);
    }
    save(run, board, holders);
  }

  /** Makes every line vacant, provided that the holders are still those that the manager saw. */
  public void clear(LineBoard seen) {
    PlannedRun run = toEdit(seen.runId());
    LineBoard board = board(run);
    if (!board.holderIds().equals(seen.holderIds())) {
      throw new ConflictException();
    }
    save(run, board, Map.of());
  }

  private PlannedRun toEdit(long runId) {
    PlannedRun run = runs.result(runId);
    depotStore.editable(run.summary().depotId());
    return run;
  }

  private LineBoard board(PlannedRun run) {
    long runId = run.summary().id();
    List<StaffMember> active =
        staff.of(run.summary().depotId()).stream().filter(StaffMember::active).toList();
    Map<Long, StaffMember> byId = active.stream().collect(toMap(StaffMember::id, driver -> driver));
    Map<Integer, StaffMember> holders = new HashMap<>();
    Map<Integer, Long> stored = stored(runId);
    (stored.isEmpty() ? presentHolders(run) : stored)
        .forEach(
            (line, driverId) ->
                Optional.ofNullable(byId.get(driverId))
                    .ifPresent(driver -> holders.put(line, driver)));
    return new LineBoard(runId, fit(run).profiles(active), active, holders);
  }

  private Map<Integer, Long> stored(long runId) {
    return entities
        .createQuery(
            "select h.lineNumber, h.driverId from LineHolder h where h.runId = :run", Tuple.class)
        .setParameter("run", runId)
        .getResultList()
        .stream()
        .collect(toMap(row -> row.get(0, Integer.class), row -> row.get(1, Long.class)));
  }

  private Map<Integer, Long> presentHolders(PlannedRun run) {
    Map<Integer, Long> holders = new HashMap<>();
    RevisedLines.of(run, () -> schedules.of(run.summary().depotId()))
        .ifPresent(
            lines ->
                lines
                    .holdersOn(lines.from())
                    .forEach((line, driver) -> holders.put(line, driver.id())));
    return holders;
  }

  private void fill(PlannedRun run, LineBoard board, Map<Integer, Long> more) {
    Map<Integer, Long> holders = board.holderIds();
    more.forEach(
        (line, driver) -> {
          if (!board.lines().get(line - 1).barred().contains(driver)) {
            holders.put(line, driver);
          }
        });
    save(run, board, holders);
  }

  private void save(PlannedRun run, LineBoard board, Map<Integer, Long> holders) {
    Map<Integer, Long> before = board.holderIds();
    List<Integer> changed =
        board.lines().stream()
            .map(LineProfile::number)
            .filter(line -> !Objects.equals(before.get(line), holders.get(line)))
            .toList();
    if (changed.isEmpty()) {
      return;
    }
    LineFit fit = fit(run);
    Map<Long, StaffMember> byId = byId(board);
    InvalidInputException.throwIfAny(
        changed.stream()
            .filter(holders::containsKey)
            .flatMap(
                line ->
                    fit
                        .objection(line, Objects.requireNonNull(byId.get(holders.get(line))))
                        .stream())
            .toList());
    boolean noneStored = stored(board.runId()).isEmpty();
    entities
        .createQuery("delete from LineHolder h where h.runId = :run and h.lineNumber in :lines")
        .setParameter("run", board.runId())
        .setParameter("lines", changed)
        .executeUpdate();
    holders.forEach(
        (line, driver) -> {
          if (noneStored || !driver.equals(before.get(line))) {
            entities.persist(new LineHolder(board.runId(), line, driver));
          }
        });
    changes.fire(
        Change.of(
            "lines.changed",
            run.summary().depotId(),
            run.summary().name(),
            describe(board, changed, before),
            describe(board, changed, holders)));
  }

  private static Map<Long, StaffMember> byId(LineBoard board) {
    return board.staff().stream().collect(toMap(StaffMember::id, driver -> driver));
  }

  private static String describe(LineBoard board, List<Integer> lines, Map<Integer, Long> holders) {
    Map<Long, String> names =
        board.staff().stream()
            .collect(toMap(StaffMember::id, driver -> NamedDriver.of(driver).toString()));
    return lines.stream()
        .map(
            line ->
                "Line "
                    + line
                    + ": "
                    + Optional.ofNullable(holders.get(line)).map(names::get).orElse("vacant"))
        .collect(joining("\n"));
  }
}
