package org.cuadrante.model.check;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cuadrante.model.Assignment;
import org.cuadrante.model.Contract;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DutyIndex;
import org.cuadrante.model.Line;
import org.cuadrante.model.LineKind;
import org.cuadrante.model.Plan;
import org.cuadrante.model.PlanSummary;
import org.cuadrante.model.ReliefRoster;
import org.cuadrante.model.Roster;
import org.cuadrante.model.Rota;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Share;
import org.cuadrante.model.StandardWeek;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.text.Message;
import org.cuadrante.model.worktime.WorkingTime;

/**
 * Verifies a plan against its scenario, driver by driver and date by date. No plan is stored or
 * written until it has passed. It shares no code with the solver, so that one mistake cannot both
 * make a wrong plan and approve it.
 */
public final class PlanCheck {

  private static final BigDecimal ROUNDING = new BigDecimal("0.01");

  private final Scenario scenario;
  private final Plan plan;
  private final Recount recount;
  private final DutyIndex index;
  private final TaskListCheck lists;
  private final StandardWeek week;
  private final Map<LocalDate, List<String>> typesOn;
  private final List<Message> faults = new ArrayList<>();

  private PlanCheck(Scenario scenario, Plan plan) {
    this.scenario = scenario;
    this.plan = plan;
    this.recount = Recount.of(scenario);
    this.index = new DutyIndex(scenario);
    this.lists = new TaskListCheck(scenario);
    this.week = new StandardWeek(scenario);
    this.typesOn = new HashMap<>(scenario.calendar());
  }

  /** Everything that is wrong with the plan; nothing if it is lawful. */
  public static List<Message> faults(Scenario scenario, Plan plan) {
    return new PlanCheck(scenario, plan).run();
  }

  /** Guards what the solver hands over: a fault here is a defect of the program. */
  public static Plan requireLawful(Scenario scenario, Plan plan) {
    List<Message> faults = faults(scenario, plan);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("The plan breaks the rules: " + faults.get(0));
    }
    return plan;
  }

  private List<Message> run() {
    faults.addAll(RotatingLineCheck.wrongKind(scenario, plan));
    everyIdExists();
    faults.addAll(ContractCheck.unknownIds(scenario, plan));
    if (faults.isEmpty()) {
      lawfulRota();
      Roster roster = Roster.of(scenario, plan);
      roster.lines().forEach(this::lawfulLine);
      faults.addAll(
          CoverageCheck.faults(
              roster, plan.rota() == null ? placesForRelief() : Integer.MAX_VALUE));
      reliefFits();
      faults.addAll(ContractCheck.wrongCounts(scenario, plan));
      trueSummary(roster);
    }
    return List.copyOf(faults);
  }

  private void everyIdExists() {
    int line = 0;
    for (TaskList list : plan.regulars()) {
      report(++line, lists.unknownIds(list));
    }
    for (ReliefRoster dated :
        Stream.concat(plan.rotating().stream(), plan.relief().stream()).toList()) {
      line++;
      for (Assignment assignment : dated.assignments()) {
        report(line, unknownIds(assignment));
      }
      report(line, LeaveCheck.unknownTurns(scenario, dated.leave()));
    }
  }

  private List<Message> unknownIds(Assignment assignment) {
    if (index.find(assignment.periodType(), assignment.duty()).isEmpty()) {
      return List.of(Message.of("fault.unknownDuty", assignment.duty(), assignment.periodType()));
    }
    if (!typesOn.getOrDefault(assignment.date(), List.of()).contains(assignment.periodType())) {
      return List.of(Message.of("fault.typeNotOnDate", assignment.date(), assignment.periodType()));
    }
    return List.of();
  }

  private void lawfulRota() {
    Rota rota = plan.rota();
    if (rota != null) {
      RotaCheck.ownFaults(scenario, rota)
          .forEach(fault -> faults.add(fault.message().at(Message.of("fault.rota"))));
    }
  }

  private void lawfulLine(Line line) {
    if (line.kind() instanceof LineKind.Regular regular) {
      report(line.number(), lists.faults(regular.taskList(), line.days()));
      return;
    }
    report(line.number(), WorkingTime.of(scenario).faults(line.days()));
    for (DateRange leave : scenario.leaveDates(line.kind().leave())) {
      report(
          line.number(),
          line.days().within(leave).dates().stream()
              .map(date -> Message.of("fault.onLeave", date))
              .toList());
    }
    if (line.kind() instanceof LineKind.Rotating rotating) {
      report(line.number(), RotatingLineCheck.departures(scenario, week, rotating, line.days()));
      report(
          line.number(),
          recount.beyondTolerance(line.days(), scenario.rules().maxDeviationMinutes()).stream()
              .toList());
      return;
    }
    Optional<Contract> contract = line.contract().flatMap(scenario::contract);
    Share share = contract.map(Contract::share).orElse(Share.FULL);
    contract.ifPresent(
        own ->
            report(
                line.number(),
                line.duties().stream().flatMap(duty -> own.objection(duty).stream()).toList()));
    report(
        line.number(),
        recount
            .beyondTolerance(line.days(), share, scenario.rules().maxReliefDeviationMinutes())
            .stream()
            .toList());
    if (line.duties().size() > recount.dutyCap(share)) {
      report(
          line.number(),
          List.of(Message.of("fault.dutyCap", line.duties().size(), recount.dutyCap(share))));
    }
  }

  private void reliefFits() {
    if (scenario.rules().reliefMustFit() && plan.relief().size() > placesForRelief()) {
      faults.add(Message.of("fault.reliefDoesNotFit", plan.relief().size(), placesForRelief()));
    }
  }

  private void trueSummary(Roster roster) {
    long[] deviations =
        roster.lines().stream()
            .filter(Line::regular)
            .mapToLong(line -> recount.scaledDeviation(line.work()))
            .toArray();
    PlanSummary claimed = plan.summary();
    trueFigure("drivers", claimed.drivers(), recount.drivers());
    trueFigure("regulars", claimed.regulars(), plan.regulars().size());
    trueFigure("rotating", claimed.rotating(), plan.rotating().size());
    trueFigure("relief", claimed.relief(), plan.relief().size());
    trueFigure(
        "worstDeviationMinutes",
        claimed.worstDeviationMinutes(),
        recount.unscale(LongStream.of(deviations).max().orElse(0)));
    trueFigure(
        "totalDeviationMinutes",
        claimed.totalDeviationMinutes(),
        recount.unscale(LongStream.of(deviations).sum()));
  }

  private void trueFigure(String name, int claimed, int actual) {
    trueFigure(name, BigDecimal.valueOf(claimed), BigDecimal.valueOf(actual));
  }

  private void trueFigure(String name, BigDecimal claimed, BigDecimal actual) {
    if (claimed.subtract(actual).abs().compareTo(ROUNDING) > 0) {
      faults.add(
          Message.of("fault.summary", name, claimed.toPlainString(), actual.toPlainString()));
    }
  }

  /** <i>C₂</i> in the thesis. */
  private int placesForRelief() {
    return recount.drivers() - plan.regulars().size() - plan.rotating().size();
  }

  private void report(int line, List<Message> found) {
    for (Message fault : found) {
      faults.add(fault.at(Message.of("fault.line", line)));
    }
  }
}
