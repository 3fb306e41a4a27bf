package org.cuadrante.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.cuadrante.access.Accounts;
import org.cuadrante.access.Role;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.patterns.Patterns;
import org.cuadrante.formats.json.ScenarioFile;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.check.PlanCheck;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.ForbiddenException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.testing.Caller;
import org.cuadrante.testing.DeployedTest;
import org.junit.jupiter.api.Test;

/** Runs, from the request through the queue to a stored plan. */
class RunsIT extends DeployedTest {

  @Inject private Accounts accounts;
  @Inject private Depots depots;
  @Inject private Runs runs;
  @Inject private Pins pins;
  @Inject private Patterns patterns;

  @Test
  void aRunStoresTheProvenPlanWithItsFrozenScenario() {
    long depot = depot("tiny-4-1");

    PlannedRun result = result(start(depot, RunRequest.of(60)));

    assertThat(result.summary().status()).isEqualTo(RunStatus.DONE);
    assertThat(result.plan().summary().provenOptimal()).isTrue();
    assertThat(result.plan().summary().worstDeviationMinutes()).isEqualByComparingTo("410.8");
    assertThat(result.scenario()).isEqualTo(scenario("tiny-4-1"));
    assertThat(PlanCheck.faults(result.scenario(), result.plan())).isEmpty();
  }

  @Test
  void anEditOfTheDepotOutdatesAPlanAndLeavesItsScenarioAlone() {
    long depot = depot("tiny-4-1");
    long run = result(start(depot, RunRequest.of(60))).summary().id();
    assertThat(Caller.ADMIN.get(() -> runs.outOfDate(run))).isFalse();

    Caller.ADMIN.run(() -> depots.setReliefMustFit(depot, true));

    assertThat(Caller.ADMIN.get(() -> runs.outOfDate(run))).isTrue();
    assertThat(Caller.ADMIN.get(() -> runs.scenario(run)).rules().reliefMustFit()).isFalse();
  }

  @Test
  void theHeadcountThatAPlanIsSolvedWithStaysInTheRules() {
    long depot = depot("tiny-4-1");

    long run = Caller.ADMIN.get(() -> runs.startWithHeadcount(depot, 9, RunRequest.of(1)));

    assertThat(result(run).summary().driversAsked()).isEqualTo(9);
    assertThat(Caller.ADMIN.get(() -> depots.scenario(depot)).drivers()).isEqualTo(9);
    assertThat(Caller.ADMIN.get(() -> runs.outOfDate(run))).isFalse();
  }

  @Test
  void aStoppedRunKeepsItsBestPlanAndOneThatWasWaitingHasNone() {
    long depot = depot("year-120-1");
    long solving = start(depot, RunRequest.of(RunRequest.MOST_SECONDS));
    long waiting = start(depot, RunRequest.of(RunRequest.MOST_SECONDS));
    try {
      await()
          .pollInSameThread()
          .atMost(Duration.ofMinutes(3))
          .until(() -> find(solving).progress() != null);
      assertThat(find(waiting).status()).isEqualTo(RunStatus.QUEUED);
    } finally {
      Caller.ADMIN.run(() -> runs.stop(waiting));
      Caller.ADMIN.run(() -> runs.stop(solving));
    }

    PlannedRun result = result(solving);
    assertThat(result.summary().status()).isEqualTo(RunStatus.STOPPED);
    assertThat(PlanCheck.faults(result.scenario(), result.plan())).isEmpty();
    assertThat(find(waiting).status()).isEqualTo(RunStatus.STOPPED);
    assertThat(find(waiting).hasPlan()).isFalse();
  }

  @Test
  void aPlanHoldsThePinnedLists() {
    long depot = depot("tiny-4-1");
    TaskList list = new TaskList("MonFri1", Map.of("weekday", "WE002"));
    Caller.ADMIN.run(() -> pins.save(depot, pins.of(depot).with(List.of(list))));

    assertThat(result(start(depot, RunRequest.of(60))).plan().regulars()).contains(list);
  }

  @Test
  void aBrokenPinIsRefusedBeforeAnythingIsQueued() {
    long depot = depot("tiny-4-1");
    Caller.ADMIN.run(
        () ->
            pins.save(
                depot,
                pins.of(depot).with(List.of(new TaskList("MonFri1", Map.of("weekday", "gone"))))));

    assertThatThrownBy(() -> start(depot, RunRequest.of(60)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("gone");
    assertThat(Caller.ADMIN.get(() -> runs.of(depot))).isEmpty();
  }

  @Test
  void aPatternThatAPinnedListFollowsCannotBeDeleted() {
    long depot = depot("tiny-4-1");
    Caller.ADMIN.run(
        () -> pins.save(depot, pins.of(depot).with(List.of(new TaskList("A1", Map.of())))));

    assertThatThrownBy(
            () -> Caller.ADMIN.run(() -> patterns.remove(depot, patterns.of(depot).get(0))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("pinned")
        .hasMessageContaining("A1");
  }

  @Test
  void pinsThatSomebodyElseHasChangedAreNotOverwritten() {
    long depot = depot("tiny-4-1");
    PinBoard seen = Caller.ADMIN.get(() -> pins.of(depot));
    Caller.ADMIN.run(
        () ->
            pins.save(
                depot, seen.with(List.of(new TaskList("MonFri1", Map.of("weekday", "WE001"))))));

    assertThatThrownBy(() -> Caller.ADMIN.run(() -> pins.save(depot, seen)))
        .isInstanceOf(ConflictException.class);
  }

  @Test
  void eachPointOfATradeoffIsAPlanOfItsOwn() {
    long depot = depot("tiny-4-1");
    long tradeoff = Caller.ADMIN.get(() -> runs.startTradeoff(depot, RunRequest.of(60)));
    awaitEnd(tradeoff);

    List<RunSummary> points = Caller.ADMIN.get(() -> runs.points(tradeoff));

    assertThat(points)
        .map(point -> result(point.id()).plan().summary().worstDeviationMinutes().doubleValue())
        .containsExactly(71.2, 95.2, 193.2, 410.8);
    assertThat(Caller.ADMIN.get(() -> runs.of(depot)))
        .extracting(RunSummary::id)
        .containsExactly(tradeoff);
  }

  @Test
  void anotherDepotsManagerAndAnAuditorAreRefusedWhatIsNotTheirs() {
    long depot = depot("tiny-4-1");
    long run = result(start(depot, RunRequest.of(60))).summary().id();
    Caller stranger = Caller.create(accounts, Role.MANAGER, depot("tiny-6-1"));
    Caller auditor = Caller.create(accounts, Role.AUDITOR);

    assertThatThrownBy(() -> stranger.get(() -> runs.result(run)))
        .isInstanceOf(ForbiddenException.class);
    assertThatThrownBy(() -> stranger.run(() -> runs.stop(run)))
        .isInstanceOf(ForbiddenException.class);
    assertThatThrownBy(() -> auditor.get(() -> runs.start(depot, RunRequest.of(1))))
        .isInstanceOf(ForbiddenException.class);
    assertThat(auditor.get(() -> runs.result(run)).plan().regulars()).hasSize(4);
  }

  private long depot(String name) {
    return Caller.ADMIN.get(() -> depots.createFrom(scenario(name)));
  }

  private long start(long depot, RunRequest request) {
    return Caller.ADMIN.get(() -> runs.start(depot, request));
  }

  private RunSummary find(long run) {
    return Caller.ADMIN.get(() -> runs.find(run));
  }

  private void awaitEnd(long run) {
    await()
        .pollInSameThread()
        .atMost(Duration.ofMinutes(3))
        .until(() -> find(run).status().ended());
  }

  private PlannedRun result(long run) {
    awaitEnd(run);
    return Caller.ADMIN.get(() -> runs.result(run));
  }

  private static Scenario scenario(String name) {
    return ScenarioFile.read(RunsIT.class.getResourceAsStream("/scenarios/" + name + ".json"));
  }
}
