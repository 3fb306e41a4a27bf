package org.cuadrante.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.check.PlanCheck;
import org.cuadrante.model.text.Message;
import org.cuadrante.solver.TradeoffPoint;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints what each further regular costs in fairness. */
@Command(
    name = "tradeoff",
    description =
        "Prints, as JSON, the least worst deviation found for each number of regulars tried.")
final class TradeoffCommand implements Callable<Integer> {
  /** A large depot has a dozen points, and the plan behind each of them is checked. */
  private static final Duration TO_CHECK_A_DUTY = Duration.ofNanos(10_000);

  @Spec CommandSpec command;

  @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario file.")
  Path scenarioFile;

  @Mixin SolverRun run;

  @Override
  public Integer call() {
    Scenario scenario = NamedFiles.scenario(scenarioFile);
    return run.run(
        scenario,
        TO_CHECK_A_DUTY,
        (solver, settings, monitor) ->
            print(scenario, solver.tradeoff(scenario, settings, monitor)));
  }

  private int print(Scenario scenario, List<TradeoffPoint> points) {
    if (points.isEmpty()) {
      command
          .commandLine()
          .getErr()
          .println(Message.of("solver.misfit.none", Sizing.of(scenario).drivers()));
      return ExitCode.NO_PLAN_FITS;
    }
    points.parallelStream().forEach(point -> PlanCheck.requireLawful(scenario, point.plan()));
    command
        .commandLine()
        .getOut()
        .println(
            points.stream().map(TradeoffCommand::json).collect(joining(",\n  ", "[\n  ", "\n]")));
    return ExitCode.DONE;
  }

  private static String json(TradeoffPoint point) {
    return String.format(
        Locale.ROOT,
        "{\"regulars\": %d, \"worstDeviationMinutes\": %s, \"provenOptimal\": %b}",
        point.regulars(),
        point.worstDeviationMinutes().toPlainString(),
        point.provenOptimal());
  }
}
