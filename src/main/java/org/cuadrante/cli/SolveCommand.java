package org.cuadrante.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.cuadrante.formats.json.PlanDraft;
import org.cuadrante.formats.json.PlanFile;
import org.cuadrante.model.Life;
import org.cuadrante.model.Line;
import org.cuadrante.model.LineKind;
import org.cuadrante.model.Plan;
import org.cuadrante.model.PlanSummary;
import org.cuadrante.model.ReliefBound;
import org.cuadrante.model.Roster;
import org.cuadrante.model.Rota;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.check.PlanCheck;
import org.cuadrante.model.check.RotaCheck;
import org.cuadrante.model.check.RotaFault;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.solver.Misfit;
import org.cuadrante.solver.Outcome;
import org.cuadrante.solver.RotaStart;
import org.cuadrante.solver.Start;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Solves a scenario, and writes the plan once it has passed the check. */
@Command(
    name = "solve",
    description = "Writes the best plan found. Ctrl-C ends the search early and keeps that plan.")
final class SolveCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario file.")
  Path scenarioFile;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PLAN",
      description = "Where to write the plan.")
  Path planFile;

  @Option(
      names = "--pin",
      paramLabel = "PLAN",
      description =
          "A plan file whose regulars' lists the plan must hold, or whose rota it must keep as it is.")
  @Nullable Path pinnedFile;

  @Option(
      names = "--from",
      paramLabel = "PLAN",
      description =
          "An earlier plan, of whose lists as many are kept as the scenario allows, or whose rota is improved.")
  @Nullable Path earlierFile;

  @Mixin SolverRun run;

  @Override
  public Integer call() throws IOException {
    Scenario scenario = NamedFiles.scenario(scenarioFile);
    Optional<PlanDraft> pinned = draftIn(pinnedFile);
    Optional<PlanDraft> earlier = draftIn(earlierFile);
    Start start =
        new Start(
            pinned.map(PlanDraft::regulars).orElse(List.of()),
            earlier.map(PlanDraft::regulars).orElse(List.of()),
            pinned
                .map(PlanDraft::rota)
                .map(RotaStart::exactly)
                .or(() -> earlier.map(PlanDraft::rota).map(RotaStart::from))
                .orElse(null));
    pinned.map(PlanDraft::rota).ifPresent(rota -> requireLawful(scenario, rota));
    NamedFiles.requireWritable(planFile);
    NamedFiles.requireOtherThan(scenarioFile, planFile);
    return run.run(
        scenario,
        (solver, settings, monitor) ->
            deliver(scenario, start, solver.solve(scenario, settings, start, monitor)));
  }

  /** The solver would refuse it too, but the check says more about each fault. */
  private static void requireLawful(Scenario scenario, Rota rota) {
    if (scenario.rota() != null) {
      InvalidInputException.throwIfAny(
          RotaCheck.faults(scenario, rota).stream().map(RotaFault::message).toList());
    }
  }

  private static Optional<PlanDraft> draftIn(@Nullable Path file) {
    return Optional.ofNullable(file)
        .map(path -> NamedFiles.read(path, PlanFile.MOST_BYTES, PlanFile::readDraft));
  }

  private int deliver(Scenario scenario, Start start, Outcome outcome) {
    PrintWriter err = command.commandLine().getErr();
    Misfit misfit = outcome.misfit();
    if (misfit != null) {
      PlanCheck.requireLawful(misfit.scenario(), outcome.plan());
      Listing.print(misfit.explanation(), err);
      misfit
          .forbiddenBy()
          .forEach(bound -> err.println(Message.of("solver.cli.bound", nameOf(bound))));
      err.println(Message.of("solver.cli.notWritten", keysToChange(scenario, misfit)));
      return ExitCode.NO_PLAN_FITS;
    }
    // A large plan is put into its file's form while it is being checked, and saved only after.
    CompletableFuture<byte[]> file =
        CompletableFuture.supplyAsync(() -> PlanFile.write(outcome.plan()));
    Plan plan = PlanCheck.requireLawful(scenario, outcome.plan());
    NamedFiles.replace(planFile, file.join());
    PlanSummary summary = plan.summary();
    if (plan.rota() != null) {
      err.println(rotaFigures(Roster.of(scenario, plan)));
      err.println(
          Message.of(
              "solver.cli.headcount", summary.relief(), summary.headcount(), summary.drivers()));
      return ExitCode.DONE;
    }
    err.println(
        Message.of(
            "solver.cli.regulars",
            summary.regulars(),
            outcome.regularsBound(),
            Hours.length(Math.round(summary.worstDeviationMinutes().doubleValue()))));
    err.println(
        Message.of(
            "solver.cli.headcount", summary.relief(), summary.headcount(), summary.drivers()));
    if (earlierFile != null) {
      err.println(
          Message.of(
              "solver.cli.kept",
              start.earlier().stream().filter(Set.copyOf(plan.regulars())::contains).count(),
              start.earlier().size()));
    }
    err.println(Message.of(summary.provenOptimal() ? "solver.cli.proven" : "solver.cli.notProven"));
    return ExitCode.DONE;
  }

  /** The keys, as a scenario file has them, that the plan of a misfit needs to be lawful. */
  private static String keysToChange(Scenario asked, Misfit misfit) {
    Rules before = asked.rules();
    Rules after = misfit.scenario().rules();
    StringJoiner keys = new StringJoiner(", ");
    if (misfit.leastHeadcount() > misfit.drivers()) {
      keys.add("\"drivers\": " + misfit.leastHeadcount());
    }
    if (!Objects.equals(before.maxDeviationMinutes(), after.maxDeviationMinutes())) {
      keys.add("\"maxDeviationMinutes\": " + after.maxDeviationMinutes());
    }
    if (!Objects.equals(before.maxReliefDeviationMinutes(), after.maxReliefDeviationMinutes())) {
      keys.add("\"maxReliefDeviationMinutes\": " + after.maxReliefDeviationMinutes());
    }
    return keys.toString();
  }

  /** How the worst-off rotating driver fares, figure by figure. */
  private static Message rotaFigures(Roster roster) {
    List<Line> lines =
        roster.lines().stream().filter(line -> line.kind() instanceof LineKind.Rotating).toList();
    LongSummaryStatistics work = lines.stream().mapToLong(Line::work).summaryStatistics();
    List<Life> lives = lines.stream().map(line -> Life.of(roster.scenario(), line.days())).toList();
    return Message.of(
        "solver.cli.rota",
        lines.size(),
        Hours.length(work.getMax() - work.getMin()),
        lives.stream().mapToInt(Life::weekendsOff).min().orElse(0),
        lives.stream().mapToInt(Life::startJumps).max().orElse(0),
        lives.stream().mapToInt(Life::loneDaysOff).max().orElse(0));
  }

  /** The name by which scripts know a bound, such as {@code busiestDate}. */
  private static String nameOf(ReliefBound bound) {
    return Pattern.compile("_(.)")
        .matcher(bound.reason().name().toLowerCase(Locale.ROOT))
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }
}
