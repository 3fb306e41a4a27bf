package org.cuadrante.planning;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.cuadrante.access.Permissions;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.model.Change;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.check.NameCheck;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.solver.RotaStart;
import org.cuadrante.solver.Solver;
import org.cuadrante.solver.Start;
import org.jspecify.annotations.Nullable;

/** The runs of each depot, and what they found. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class Runs {

  @Inject private Clock clock;
  @PersistenceContext private EntityManager entities;
  @Inject private Permissions permissions;
  @Inject private Depots depots;
  @Inject private DepotStore store;
  @Inject private DepotDigests digests;
  @Inject private Pins pins;
  @Inject private OwnRotas ownRotas;
  @Inject private RecentPlans recentPlans;
  @Inject private RunQueue queue;
  @Inject private Event<Change> changes;

  /** Freezes the depot's present data, and queues a solve of it. Returns the run's id. */
  public long start(long depotId, RunRequest request) {
    store.editable(depotId);
    Scenario scenario = depots.scenario(depotId);
    if (scenario.rota() != null) {
      return start(depotId, request, new RunInput(scenario, startOfRota(depotId, request)));
    }
    List<TaskList> pinned = request.keepPins() ? pins.of(depotId).lists() : List.of();
    InvalidInputException.throwIfAny(Solver.pinProblems(scenario, pinned));
    Long earlierRun = request.earlierRun();
    List<TaskList> earlier = earlierRun == null ? List.of() : result(earlierRun).plan().regulars();
    RunInput input = new RunInput(scenario, new Start(pinned, earlier));
    return enqueue(newRun(depotId, RunGoal.PLAN, request, input), input);
  }

  /** Queues a solve of some other form of the depot's data, or from some other start. */
  public long start(long depotId, RunRequest request, RunInput input) {
    store.editable(depotId);
    return enqueue(newRun(depotId, RunGoal.PLAN, request, input), input);
  }

  /** Makes the relief fit the headcount from now on, and solves the depot again. */
  public long startWithinHeadcount(long depotId, RunRequest request) {
    depots.setReliefMustFit(depotId, true);
    return start(depotId, request);
  }

  /** Gives the depot this headcount from now on, and solves it again. */
  public long startWithHeadcount(long depotId, int drivers, RunRequest request) {
    depots.setHeadcount(depotId, drivers);
    return start(depotId, request);
  }

  /**
   * Queues a search for the fairest plan at each number of regulars, on the depot's present data.
   */
  public long startTradeoff(long depotId, RunRequest request) {
    store.editable(depotId);
    RunInput input = new RunInput(depots.scenario(depotId), Start.NONE);
    if (input.scenario().rota() != null) {
      throw new InvalidInputException(Message.of("rota.noTradeoff"));
    }
    return enqueue(newRun(depotId, RunGoal.TRADEOFF, request, input), input);
  }

  /** Queues the revision of a version's plan, which the input holds. */
  public long startRevision(long depotId, RunRequest request, RevisionOf what, RunInput input) {
    store.editable(depotId);
    Run run = newRun(depotId, RunGoal.REVISION, request, input);
    run.revise(what, digests.current(depotId));
    return enqueue(run, input);
  }

  /** Ends a run early. If it has begun, it keeps the best plan so far. */
  public void stop(long runId) {
    Run run = editable(runId);
    if (!run.status().ended()) {
      run.stop(clock.instant());
      changes.fire(
          Change.of(
              "run.stopRequested", run.depotId(), run.name(), "", "Plan (id %d)".formatted(runId)));
    }
  }

  /** Renames a run, unless somebody has done so since {@code seenName} was read. */
  public void rename(long runId, String seenName, String name) {
    Run run = editable(runId);
    if (!run.name().equals(seenName)) {
      throw new ConflictException();
    }
    run.rename(checked(name));
    changes.fire(Change.of("run.renamed", run.depotId(), run.name(), seenName, run.name()));
  }

  public RunSummary find(long runId) {
    Run run = found(entities.find(Run.class, runId));
    permissions.requireRead(run.depotId());
    return run.summary();
  }

  /** The latest first. The points of a trade-off are not among them. */
  public List<RunSummary> of(long depotId) {
    permissions.requireRead(depotId);
    return summaries("depotId = ?1 and tradeoffId is null order by id desc", depotId);
  }

  /** Every run that has a plan, the points of trade-offs included; the latest first. */
  public List<RunSummary> plans(long depotId) {
    permissions.requireRead(depotId);
    return summaries("depotId = ?1 and figures.drivers is not null order by id desc", depotId);
  }

  /** The plans that a trade-off found, from the fewest regulars to the most. */
  public List<RunSummary> points(long tradeoffId) {
    return summaries("tradeoffId = ?1 order by figures.regulars", find(tradeoffId).id());
  }

  /** How many runs, of any depot, come before one that is waiting. */
  public long runsAhead(long runId) {
    return entities
        .createQuery("select count(*) from Run where id < :id and status in :open", Long.class)
        .setParameter("id", find(runId).id())
        .setParameter("open", List.of(RunStatus.QUEUED, RunStatus.RUNNING))
        .getSingleResult();
  }

  /** What the run was given. */
  public Scenario scenario(long runId) {
    return entities.find(RunFiles.class, find(runId).id()).input().scenario();
  }

  /** The run with its plan, or a {@link ConflictException} if it has none. */
  public PlannedRun result(long runId) {
    RunSummary summary = find(runId);
    if (!summary.hasPlan()) {
      throw new ConflictException(Message.of("plan.hasNoPlan", summary.name()));
    }
    return recentPlans.of(summary);
  }

  /** Which rules stood in the way of a rota, if that is why the run has no plan. */
  public List<Message> whyNoRota(long runId) {
    return entities.find(RunFiles.class, find(runId).id()).whyNoRota();
  }

  /** Whether the depot's data is no longer what the run was given. */
  public boolean outOfDate(long runId) {
    RunSummary run = find(runId);
    return currentInput(run.depotId()).outdates(run);
  }

  public CurrentInput currentInput(long depotId) {
    return digests.current(depotId);
  }

  /** The depot's own rota if it has pins to keep, or else that of the earlier run, if any. */
  private Start startOfRota(long depotId, RunRequest request) {
    return ownRotas
        .of(depotId)
        .filter(own -> request.keepPins() && !own.pinned().isEmpty())
        .map(OwnRota::start)
        .or(
            () ->
                Optional.ofNullable(request.earlierRun())
                    .flatMap(run -> result(run).roster().rota())
                    .map(RotaStart::from))
        .map(Start::of)
        .orElse(Start.NONE);
  }

  private Run newRun(long depotId, RunGoal goal, RunRequest request, RunInput input) {
    String name =
        request.name().isBlank() ? "#" + (of(depotId).size() + 1) : checked(request.name());
    return new Run(depotId, name, goal, request, input, permissions.username(), clock.instant());
  }

  private long enqueue(Run run, RunInput input) {
    entities.persist(run);
    entities.persist(new RunFiles(run.id(), input));
    queue.add(run.id());
    RunSummary asked = run.summary();
    String settings =
        "Plan (id %d): %s, time limit %d s, attempt %d, %d pinned lines, input %s"
            .formatted(
                run.id(),
                inWords(asked.goal()),
                asked.seconds(),
                asked.seed(),
                input.start().pinned().size(),
                asked.inputDigest());
    RotaStart rota = input.start().rota();
    String from =
        rota == null ? "" : ", from a rota with " + rota.pinned().size() + " pinned cells";
    changes.fire(Change.of("run.requested", run.depotId(), run.name(), "", settings + from));
    return run.id();
  }

  private static String inWords(RunGoal goal) {
    return switch (goal) {
      case PLAN -> "a new plan";
      case TRADEOFF -> "regulars weighed against equal hours";
      case REVISION -> "a revision";
    };
  }

  private List<RunSummary> summaries(String condition, long id) {
    return entities
        .createQuery("from Run where " + condition, Run.class)
        .setParameter(1, id)
        .getResultList()
        .stream()
        .map(Run::summary)
        .toList();
  }

  private Run editable(long runId) {
    Run run = found(entities.find(Run.class, runId, LockModeType.PESSIMISTIC_WRITE));
    permissions.requireEdit(run.depotId());
    return run;
  }

  private static Run found(@Nullable Run run) {
    return Optional.ofNullable(run).orElseThrow(NotFoundException::new);
  }

  private static String checked(String name) {
    InvalidInputException.throwIfAny(
        NameCheck.problem("scenario.field.name", name.strip()).stream().toList());
    return name.strip();
  }
}
