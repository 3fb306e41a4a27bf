package org.cuadrante.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cuadrante.formats.json.PlanFile;
import org.cuadrante.model.Plan;
import org.cuadrante.model.Roster;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.check.PlanCheck;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.solver.Revision;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Revises a plan for changed data, and writes the revision once it has passed the check. */
@Command(
    name = "revise",
    description = "Writes a plan of the new scenario that disturbs the old plan least.")
final class ReviseCommand implements Callable<Integer> {

  @Spec CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "OLD_SCENARIO",
      description = "The scenario of the old plan.")
  Path oldScenarioFile;

  @Parameters(index = "1", paramLabel = "OLD_PLAN", description = "The plan that drivers know.")
  Path oldPlanFile;

  @Parameters(index = "2", paramLabel = "NEW_SCENARIO", description = "The changed data.")
  Path scenarioFile;

  @Option(
      names = "--effective",
      required = true,
      paramLabel = "DATE",
      description = "The first date that may change, such as 2027-03-01.")
  LocalDate effective;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PLAN",
      description = "Where to write the revision.")
  Path planFile;

  @Mixin SolverRun run;

  @Override
  public Integer call() throws IOException {
    Scenario oldScenario = NamedFiles.scenario(oldScenarioFile);
    Roster earlier =
        NamedFiles.read(
            oldPlanFile,
            PlanFile.MOST_BYTES,
            bytes -> {
              Plan plan = PlanFile.read(bytes);
              InvalidInputException.throwIfAny(PlanCheck.faults(oldScenario, plan));
              return Roster.of(oldScenario, plan);
            });
    Scenario scenario = NamedFiles.scenario(scenarioFile);
    NamedFiles.requireWritable(planFile);
    NamedFiles.requireOtherThan(oldScenarioFile, planFile);
    NamedFiles.requireOtherThan(scenarioFile, planFile);
    return run.run(
        scenario,
        (solver, settings, monitor) ->
            deliver(scenario, solver.revise(earlier, scenario, effective, settings, monitor)));
  }

  private int deliver(Scenario scenario, Optional<Revision> found) {
    PrintWriter err = command.commandLine().getErr();
    if (found.isEmpty()) {
      err.println(Message.of("solver.revise.none"));
      return ExitCode.NO_PLAN_FITS;
    }
    Revision revision = found.get();
    NamedFiles.replace(
        planFile, PlanFile.write(PlanCheck.requireLawful(scenario, revision.plan())));
    err.println(
        Message.of(
            scenario.rota() == null ? "solver.revise.done" : "solver.rota.revised",
            revision.changedDays(),
            effective,
            revision.plan().regulars().size(),
            revision.driversAdded()));
    return ExitCode.DONE;
  }
}
