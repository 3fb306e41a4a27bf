package org.cuadrante.publishing.lines;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.staff.Staff;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.model.Change;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.planning.RunSummary;
import org.cuadrante.planning.Runs;
import org.cuadrante.publishing.mail.Outbox;
import org.cuadrante.publishing.store.Schedules;

/** A manager's side of a pick: opening it on a plan, following it, and giving out the lines. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class Picks {
  @Inject private Runs runs;
  @Inject private Staff staff;
  @Inject private DepotStore depots;
  @Inject private Schedules schedules;
  @Inject private LineHolders holders;
  @Inject private PickStore picks;
  @Inject private Outbox outbox;
  @Inject private Event<Change> changes;

  /** A pick that is open, or that waits for its manager to close it. */
  public record UnderWay(long runId, LocalDate lastDay, PickState state) {}

  public Optional<PickSheet> find(long runId) {
    RunSummary run = runs.find(runId);
    return picks.ofRun(runId).map(pick -> sheet(run, pick));
  }

  /** The pick whose lines have not been given out yet, if the depot has one. */
  public Optional<UnderWay> underWay(long depotId) {
    depots.readable(depotId);
    LocalDate today = schedules.today(depotId);
    return picks
        .shown(depotId, today)
        .filter(pick -> pick.state(today) != PickState.CLOSED)
        .map(pick -> new UnderWay(pick.runId(), pick.lastDay(), pick.state(today)));
  }

  /**
   * Opens a pick until the end of a day at the depot, or moves the last day of one that is not
   * closed.
   */
  public void open(long runId, LocalDate lastDay) {
    RunSummary run = toEdit(runId);
    LocalDate today = schedules.today(run.depotId());
    if (lastDay.isBefore(today)) {
      throw new InvalidInputException(Message.of("pick.dayIsOver", lastDay));
    }
    Pick pick = picks.ofRun(runId).orElse(null);
    if (pick == null) {
      begin(run, lastDay);
      return;
    }
    requireUnclosed(pick, today);
    if (!pick.lastDay().equals(lastDay)) {
      record("pick.changed", run, "until " + pick.lastDay(), "until " + lastDay);
      pick.extendTo(lastDay);
      tellWaiting(run, Message.of("pick.mail.moved"), Message.of("pick.mail.opened.body", lastDay));
    }
  }

  /**
   * Ends the pick that the manager saw, even before its last day, and gives out the vacant lines.
   */
  public void close(long runId, long pickId) {
    RunSummary run = toEdit(runId);
    Pick pick = seen(runId, pickId);
    LocalDate today = schedules.today(run.depotId());
    requireUnclosed(pick, today);
    Map<Long, PickEntry> entries = picks.entries(pick);
    Map<Long, List<Integer>> rankings =
        entries.values().stream().collect(toMap(PickEntry::driverId, PickEntry::ranking));
    Map<Long, Award> awards = holders.allocateByRankings(runId, rankings);
    pick.close(today);
    awards.forEach(
        (driverId, award) -> {
          Objects.requireNonNullElseGet(entries.get(driverId), () -> picks.addEntry(pick, driverId))
              .settle(award);
          List<Message> paragraphs = new ArrayList<>(List.of(award.outcome()));
          paragraphs.addAll(award.reasons());
          paragraphs.add(Message.of("pick.notYetPublished"));
          outbox.send(driverId, Message.of("pick.link.CLOSED"), paragraphs);
        });
    record(
        "pick.closed",
        run,
        "",
        awards.values().stream().filter(award -> !award.ranking().isEmpty()).count()
            + " of "
            + awards.size()
            + " drivers answered");
  }

  /** Forgets a pick and its rankings. Lines that it has given out stay with their holders. */
  public void delete(long runId, long pickId) {
    RunSummary run = toEdit(runId);
    Pick pick = seen(runId, pickId);
    if (pick.state(schedules.today(run.depotId())) != PickState.CLOSED) {
      tellWaiting(run, Message.of("pick.mail.cancelled"), Message.of("pick.mail.cancelled.body"));
    }
    picks.remove(pick);
    record("pick.deleted", run, "until " + pick.lastDay(), "");
  }

  private void begin(RunSummary run, LocalDate lastDay) {
    LineBoard board = holders.board(run.id());
    if (board.vacant().isEmpty() || board.waiting().isEmpty()) {
      throw new InvalidInputException(Message.of("pick.nothingToPick"));
    }
    underWay(run.depotId())
        .ifPresent(
            other -> {
              throw new InvalidInputException(
                  Message.of("pick.anotherIsOpen", runs.find(other.runId()).name()));
            });
    picks.add(new Pick(run.depotId(), run.id(), lastDay));
    record("pick.opened", run, "", "until " + lastDay);
    tellWaiting(run, Message.of("pick.mail.opened"), Message.of("pick.mail.opened.body", lastDay));
  }

  private PickSheet sheet(RunSummary run, Pick pick) {
    PickState state = pick.state(schedules.today(run.depotId()));
    Map<Long, PickEntry> entries = picks.entries(pick);
    List<PickSheet.Row> rows = new ArrayList<>();
    if (state == PickState.CLOSED) {
      for (StaffMember driver : staff.of(run.depotId())) {
        Optional.ofNullable(entries.get(driver.id()))
            .flatMap(PickEntry::award)
            .ifPresent(
                award -> rows.add(new PickSheet.Row(award.turn(), driver, award.ranking(), award)));
      }
      rows.sort(comparingInt(PickSheet.Row::turn));
    } else {
      for (StaffMember driver : holders.board(run.id()).waiting()) {
        PickEntry entry = entries.get(driver.id());
        rows.add(
            new PickSheet.Row(
                rows.size() + 1, driver, entry == null ? List.of() : entry.ranking(), null));
      }
    }
    return new PickSheet(pick.id(), pick.lastDay(), state, rows);
  }

  private RunSummary toEdit(long runId) {
    RunSummary run = runs.find(runId);
    depots.editable(run.depotId());
    return run;
  }

  private Pick seen(long runId, long pickId) {
    return picks
        .ofRun(runId)
        .filter(pick -> pick.id() == pickId)
        .orElseThrow(ConflictException::new);
  }

  private static void requireUnclosed(Pick pick, LocalDate today) {
    if (pick.state(today) == PickState.CLOSED) {
      throw new ConflictException(Message.of("pick.isClosed"));
    }
  }

  private void tellWaiting(RunSummary run, Message subject, Message text) {
    holders
        .board(run.id())
        .waiting()
        .forEach(driver -> outbox.send(driver.id(), subject, List.of(text)));
  }

  private void record(String action, RunSummary run, String before, String after) {
    changes.fire(Change.of(action, run.depotId(), run.name(), before, after));
  }
}
