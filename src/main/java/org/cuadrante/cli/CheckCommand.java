package org.cuadrante.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cuadrante.formats.json.PlanDraft;
import org.cuadrante.formats.json.PlanFile;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Verifies a plan, whoever made it. */
@Command(name = "check", description = "Lists a plan's faults.")
final class CheckCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario file.")
  Path scenarioFile;

  @Parameters(index = "1", paramLabel = "PLAN", description = "The plan file.")
  Path planFile;

  @Override
  public Integer call() {
    Scenario scenario = NamedFiles.scenario(scenarioFile);
    PlanDraft plan = NamedFiles.read(planFile, PlanFile.MOST_BYTES, PlanFile::readDraft);
    List<Message> faults = plan.faults(scenario);
    PrintWriter out = command.commandLine().getOut();
    Listing.print(faults, out);
    out.println(Message.of("cli.faults", faults.size()));
    if (plan.relief() == null) {
      out.println(Message.of("cli.regularsAlone"));
    }
    return faults.isEmpty() ? ExitCode.DONE : ExitCode.PLAN_HAS_FAULTS;
  }
}
