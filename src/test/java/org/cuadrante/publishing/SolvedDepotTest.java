package org.cuadrante.publishing;

import static java.util.Objects.requireNonNull;
import static org.awaitility.Awaitility.await;
import static org.cuadrante.testing.Caller.ADMIN;

import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.staff.DriverDetails;
import org.cuadrante.depot.staff.Staff;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.Preference;
import org.cuadrante.model.Roster;
import org.cuadrante.planning.RunRequest;
import org.cuadrante.planning.Runs;
import org.cuadrante.publishing.lines.LineHolders;
import org.cuadrante.publishing.roster.Notice;
import org.cuadrante.testing.DeployedTest;

/**
 * Gives each test a depot of its own, with a finished run whose dates lie ahead and no staff yet.
 */
public abstract class SolvedDepotTest extends DeployedTest {

  @Inject protected Depots depots;
  @Inject protected Runs runs;
  @Inject protected Staff staff;
  @Inject protected LineHolders holders;
  @Inject protected Publications publications;
  @Inject private DriverRosters rosters;

  protected long depot;
  protected long run;

  /** Called by each test, since only the test method itself is sure to run inside the server. */
  protected void solve() {
    depot = ADMIN.get(() -> depots.createFrom(NextMonth.scenario()));
    solveAgain();
  }

  /** Makes a new run of the depot as it now is. */
  protected void solveAgain() {
    run = ADMIN.get(() -> runs.start(depot, RunRequest.of(30)));
    await()
        .pollInSameThread()
        .atMost(Duration.ofMinutes(2))
        .until(() -> ADMIN.get(() -> runs.find(run)).hasPlan());
  }

  /** Solves, gives every line a driver, and hires one more who is spare. */
  protected void solveAndStaff() {
    solve();
    int lines = roster().lines().size();
    IntStream.rangeClosed(1, lines + 1)
        .forEach(
            rank ->
                ADMIN.get(
                    () ->
                        staff.add(
                            depot,
                            new DriverDetails(
                                "S" + rank, "Núñez (" + rank + ")", rank, null, Preference.NONE))));
    ADMIN.run(() -> holders.allocate(run));
  }

  protected Roster roster() {
    return ADMIN.get(() -> runs.result(run)).roster();
  }

  protected LocalDate day(int day) {
    return roster().scenario().dates().first().plusDays(day);
  }

  protected StaffMember holderOf(int line) {
    return requireNonNull(ADMIN.get(() -> holders.board(run)).holders().get(line));
  }

  protected StaffMember spare() {
    return ADMIN.get(() -> holders.board(run)).waiting().get(0);
  }

  protected long publishFrom(int day) {
    return ADMIN.get(
        () -> publications.publish(run, new PublishRequest(day(day), "From day " + day, null)));
  }

  /** The duties that a driver's own page shows. */
  protected List<DatedDuty> dutiesShownTo(long driverId) {
    return rosters.days(depot, driverId, day(0), day(400)).stream()
        .flatMap(day -> Stream.ofNullable(day.duty()))
        .toList();
  }

  protected List<Notice> noticesTo(long driverId) {
    return rosters.notices(driverId, 0, 10);
  }
}
