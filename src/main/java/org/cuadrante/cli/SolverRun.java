package org.cuadrante.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.solver.NoRotaException;
import org.cuadrante.solver.SolveMonitor;
import org.cuadrante.solver.SolveSettings;
import org.cuadrante.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The options that the solving commands share, and the threads, progress lines and Ctrl-C of a run.
 */
final class SolverRun {

  private static final int MOST_THREADS = 64;

  /** What it takes to lay out any plan, check it and write it, once the search has ended. */
  private static final Duration TO_DELIVER_ANY_PLAN = Duration.ofMillis(250);

  /** What each duty of the year adds to that, for one plan. */
  private static final Duration TO_DELIVER_A_DUTY = Duration.ofNanos(3_500);

  /** A command's work, from the solve to the writing of its result. It gives the exit code. */
  interface Work {
    int run(Solver solver, SolveSettings settings, SolveMonitor monitor);
  }

  private final long began = System.nanoTime();

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "The time limit, relief included. Default: ${DEFAULT-VALUE}.")
  double seconds = 30;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seeds the search. Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one for each core, up to 8.")
  int threads = Math.min(8, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--work-limit",
      paramLabel = "STEPS",
      description =
          "Ends the search after this many steps a thread. With --threads 1, the same seed and limit give the same plan.")
  @Nullable Long workLimit;

  /** Runs work that delivers one plan. */
  int run(Scenario scenario, Work work) {
    return run(scenario, TO_DELIVER_A_DUTY, work);
  }

  /**
   * On Ctrl-C the solve is stopped, and Java ends only when the work has written its result.
   *
   * @param toDeliverADuty how long the work takes after the solve, for each duty of the year
   */
  int run(Scenario scenario, Duration toDeliverADuty, Work work) {
    SolveSettings settings = settings(scenario, toDeliverADuty);
    ProgressLines monitor =
        new ProgressLines(command.commandLine().getErr(), scenario.rota() != null);
    CompletableFuture<Boolean> written = new CompletableFuture<>();
    Thread onCtrlC =
        new Thread(
            () -> {
              monitor.stop();
              written.join();
            });
    Runtime.getRuntime().addShutdownHook(onCtrlC);
    ExecutorService helpers = Executors.newCachedThreadPool();
    try {
      return work.run(new Solver(helpers), settings, monitor);
    } catch (NoRotaException none) {
      Listing.print(none.reasons(), command.commandLine().getErr());
      return ExitCode.NO_PLAN_FITS;
    } finally {
      helpers.shutdown();
      command.commandLine().getOut().flush();
      written.complete(true);
    }
  }

  private SolveSettings settings(Scenario scenario, Duration toDeliverADuty) {
    List<Message> problems = new ArrayList<>();
    if (!Double.isFinite(seconds) || seconds <= 0) {
      problems.add(Message.of("solver.cli.positive").at("--seconds"));
    }
    if (threads < 1 || threads > MOST_THREADS) {
      problems.add(Message.of("solver.cli.threads", MOST_THREADS).at("--threads"));
    }
    if (workLimit != null && workLimit <= 0) {
      problems.add(Message.of("solver.cli.positive").at("--work-limit"));
    }
    InvalidInputException.throwIfAny(problems);
    long duties =
        scenario.dates().stream()
            .flatMap(date -> scenario.typesOn(date).stream())
            .mapToLong(type -> type.duties().size())
            .sum();
    TimeAllowed time =
        TimeAllowed.of(
            seconds,
            Duration.ofNanos(System.nanoTime() - began)
                .plus(TO_DELIVER_ANY_PLAN)
                .plus(toDeliverADuty.multipliedBy(duties)));
    return new SolveSettings(time.limit(), seed, threads, workLimit, time.overtime());
  }
}
