package org.cuadrante.planning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cuadrante.depot.settings.RotaBook;
import org.cuadrante.model.Contract;
import org.cuadrante.model.LeaveBlock;
import org.cuadrante.model.LeaveTurn;
import org.cuadrante.model.Objective;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.RotaRules;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/** What differs between the scenarios of two runs, in the depot's words. */
public final class InputDifferences {

  /** One thing that differs, and how each of the two has it. */
  public record Difference(Message subject, Message first, Message second) {}

  private static final Message ABSENT = Message.of("plan.input.absent");

  private InputDifferences() {}

  public static List<Difference> between(Scenario first, Scenario second) {
    return Stream.<Function<Scenario, Map<Message, Message>>>of(
            InputDifferences::settings,
            InputDifferences::turns,
            InputDifferences::patterns,
            InputDifferences::duties,
            InputDifferences::dates)
        .flatMap(facts -> differing(facts.apply(first), facts.apply(second)))
        .toList();
  }

  /** The rules and goals of a scenario, each under its name. */
  public static Map<Message, Message> settings(Scenario scenario) {
    Rules rules = scenario.rules();

    Objective.Weights weights = scenario.objective().weights();
    Map<Message, Message> facts = new LinkedHashMap<>();
    facts.put(
        Message.of("plan.input.horizon"),
        Message.of(
            "plan.input.horizonIs",
            scenario.dates().first(),
            scenario.dates().last(),
            scenario.dates().size()));
    facts.put(Message.of("plan.input.timeZone"), plain(scenario.timeZone()));
    facts.put(Message.of("plan.input.shifts"), plain(scenario.shifts()));
    facts.put(
        Message.of("plan.input.restRatio"),
        scenario.restRatio().daysOfWork(scenario.shifts().size()));
    facts.put(Message.of("plan.input.drivers"), plain(Sizing.of(scenario).drivers()));
    facts.put(Message.of("plan.input.spread"), Hours.length(rules.maxStartSpreadMinutes()));
    facts.put(Message.of("plan.input.rest"), Hours.length(rules.minRestMinutes()));
    facts.put(Message.of("plan.input.daysInARow"), plain(rules.maxConsecutiveDays()));
    facts.put(Message.of("plan.input.tolerance"), length(rules.maxDeviationMinutes()));
    facts.putAll(rota(scenario));
    facts.putAll(workingYear(scenario));
    for (Contract contract : scenario.contracts()) {
      facts.put(
          Message.of("contract.place", contract.id()),
          Message.of("contract.summary", contract.drivers(), contract.limits()));
    }
    facts.put(Message.of("plan.input.mustFit"), Message.of("plan.input." + rules.reliefMustFit()));
    facts.put(
        Message.of("plan.input.balance"),
        Message.of("plan.input." + scenario.objective().balance()));
    facts.put(
        Message.of("plan.input.weights"),
        weights == null
            ? ABSENT
            : Message.of(
                "plan.input.weightsAre",
                weights.regulars().toPlainString(),
                weights.balance().toPlainString()));
    return facts;
  }

  /** Fixed lines or a rota, and the rota's own rules. */
  public static Map<Message, Message> rota(Scenario scenario) {
    RotaRules rules = scenario.rota();
    Map<Message, Message> facts = new LinkedHashMap<>();
    facts.put(
        Message.of("rota.way"), Message.of(rules == null ? "rota.way.fixed" : "rota.way.rota"));
    if (rules != null) {
      facts.putAll(RotaBook.facts(rules));
    }
    return facts;
  }

  /** The rules that shape a driver's year: working time, the relief's hours, terms and leave. */
  public static Map<Message, Message> workingYear(Scenario scenario) {
    Rules rules = scenario.rules();
    Map<Message, Message> facts = new LinkedHashMap<>();
    facts.put(Message.of("plan.input.reliefTolerance"), length(rules.maxReliefDeviationMinutes()));
    facts.put(
        Message.of("plan.input.weekends"), each(Stream.ofNullable(rules.maxWeekendsInARow())));
    facts.put(
        Message.of("plan.input.workLimits"),
        each(
            rules.workLimits().stream()
                .map(
                    limit ->
                        Message.of(
                            "plan.input.workLimitIs",
                            Hours.length(limit.minutes()),
                            limit.days()))));
    facts.put(
        Message.of("plan.input.longRests"),
        each(
            rules.longRests().stream()
                .map(
                    rest ->
                        Message.of(
                            "plan.input.longRestIs",
                            Hours.length(rest.minutes()),
                            rest.afterDays()))));
    facts.put(Message.of("plan.input.terms"), each(scenario.terms().stream()));
    facts.put(
        Message.of("plan.input.leave"),
        each(
            scenario.leave().stream()
                .map(block -> Message.of("plan.input.blockIs", block.id(), block.turns().size()))));
    return facts;
  }

  private static Map<Message, Message> turns(Scenario scenario) {
    Map<Message, Message> facts = new LinkedHashMap<>();
    for (LeaveBlock block : scenario.leave()) {
      for (LeaveTurn turn : block.turns()) {
        facts.put(
            Message.of("scenario.place.turn", block.id(), turn.id()),
            Message.of("plan.input.turnIs", turn.dates().first(), turn.dates().last()));
      }
    }
    return facts;
  }

  private static Map<Message, Message> patterns(Scenario scenario) {
    Map<Message, Message> facts = new LinkedHashMap<>();
    scenario
        .patterns()
        .forEach(
            pattern ->
                facts.put(
                    Message.of("scenario.place.pattern", pattern.id()),
                    Message.of("plan.input.patternIs", pattern.cycle(), pattern.anchor())));
    return facts;
  }

  private static Map<Message, Message> duties(Scenario scenario) {
    Map<Message, Message> facts = new LinkedHashMap<>();
    for (PeriodType type : scenario.periodTypes()) {
      facts.put(
          Message.of("scenario.place.type", type.id()),
          Message.of(
              type.holiday() ? "plan.input.holidayIs" : "plan.input.typeIs", type.duties().size()));
      type.duties()
          .forEach(
              duty ->
                  facts.put(
                      Message.of("scenario.place.duty", type.id(), duty.id()),
                      Message.of(
                          "plan.input.dutyIs",
                          duty.place(),
                          Hours.clock(duty.start()),
                          Hours.clock(duty.end()),
                          Hours.length(duty.work()))));
    }
    return facts;
  }

  private static Map<Message, Message> dates(Scenario scenario) {
    Map<Message, Message> facts = new LinkedHashMap<>();
    scenario
        .calendar()
        .forEach(
            (date, types) ->
                facts.put(
                    Message.of("scenario.place.date", date),
                    scenario.isHoliday(date)
                        ? Message.of("plan.input.holidayOn", types)
                        : plain(types)));
    return facts;
  }

  private static Stream<Difference> differing(
      Map<Message, Message> first, Map<Message, Message> second) {
    return Stream.concat(first.keySet().stream(), second.keySet().stream())
        .distinct()
        .map(
            subject ->
                new Difference(
                    subject,
                    first.getOrDefault(subject, ABSENT),
                    second.getOrDefault(subject, ABSENT)))
        .filter(difference -> !difference.first().equals(difference.second()));
  }

  private static Message length(@Nullable Integer minutes) {
    return minutes == null ? ABSENT : Hours.length(minutes);
  }

  private static Message each(Stream<?> values) {
    List<?> all = values.toList();
    return all.isEmpty() ? ABSENT : plain(all);
  }

  private static Message plain(Object value) {
    return Message.of("common.plain", value);
  }
}
