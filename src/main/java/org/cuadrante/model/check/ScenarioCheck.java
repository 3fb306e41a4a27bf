package org.cuadrante.model.check;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Duty;
import org.cuadrante.model.LeaveBlock;
import org.cuadrante.model.Limits;
import org.cuadrante.model.Objective;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.RestRatio;
import org.cuadrante.model.RotaRules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.WorkLimit;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** Whether a scenario can be solved as it stands, and what about it is merely odd. */
public final class ScenarioCheck {

  private final Scenario scenario;
  private final List<Message> problems = new ArrayList<>();

  private ScenarioCheck(Scenario scenario) {
    this.scenario = scenario;
  }

  /** Everything that must be mended first; nothing if the scenario is sound. */
  public static List<Message> problems(Scenario scenario) {
    return new ScenarioCheck(scenario).run();
  }

  /** Returns the scenario, or throws {@link InvalidInputException} with all its problems. */
  public static Scenario requireSound(Scenario scenario) {
    InvalidInputException.throwIfAny(problems(scenario));
    return scenario;
  }

  /**
   * What is odd about a sound scenario: patterns that rest more or less than the depot's ratio or
   * that no regular could have, and turns of leave outside its dates.
   */
  public static List<Message> warnings(Scenario scenario) {
    List<Message> warnings = new ArrayList<>();
    for (Pattern pattern : scenario.rota() == null ? scenario.patterns() : List.<Pattern>of()) {
      int shifts = scenario.shifts().size();
      RestRatio ratio = pattern.restRatio(shifts);
      if (!ratio.equals(scenario.restRatio())) {
        warnings.add(
            Message.of(
                    "scenario.otherRatio",
                    ratio.daysOfWork(shifts),
                    scenario.restRatio().daysOfWork(shifts))
                .at(placeOf(pattern)));
      }
      PatternCheck.unusable(pattern, scenario)
          .ifPresent(why -> warnings.add(why.at(placeOf(pattern))));
    }
    warnings.addAll(LeaveCheck.warnings(scenario));
    return List.copyOf(warnings);
  }

  /** Each stage relies on those before it having found nothing. */
  private List<Message> run() {
    withinLimits();
    soundShifts();
    soundRules();
    if (problems.isEmpty()) {
      NameCheck.problem("scenario.field.name", scenario.name()).ifPresent(problems::add);
      soundPeriodTypes();
      soundPatterns();
      scenario.calendar().forEach(this::soundDate);
      scenario.holidays().stream()
          .filter(date -> !scenario.dates().contains(date))
          .forEach(
              date -> problems.add(Message.of("scenario.holidayOutside", date).at("holidays")));
      problems.addAll(TermCheck.problems(scenario.terms(), DateRange.horizonOf(scenario)));
      problems.addAll(LeaveCheck.problems(scenario.leave()));
    }
    if (problems.isEmpty()) {
      everyDutyCanBeDriven();
    }
    if (problems.isEmpty() && scenario.rota() != null) {
      problems.addAll(RotaRulesCheck.problemsOfTheWeek(scenario));
    }
    if (problems.isEmpty()) {
      enoughDrivers();
    }
    return List.copyOf(problems);
  }

  private void withinLimits() {
    inRange("calendar", "scenario.dates", scenario.calendar().size(), 1, Limits.DATES);
    inRange(
        "periodTypes",
        "scenario.periodTypes",
        scenario.periodTypes().size(),
        1,
        Limits.PERIOD_TYPES);
    int fewestPatterns = scenario.rota() == null ? 1 : 0;
    inRange(
        "patterns",
        "scenario.patterns",
        scenario.patterns().size(),
        fewestPatterns,
        Limits.PATTERNS);
    for (PeriodType type : scenario.periodTypes()) {
      inRange(placeOf(type), "scenario.duties", type.duties().size(), 0, Limits.DUTIES_A_TYPE);
    }
  }

  private void soundShifts() {
    List<Character> shifts = scenario.shifts();
    if (shifts.isEmpty()
        || Set.copyOf(shifts).size() < shifts.size()
        || !shifts.stream().allMatch(Character::isLetter)) {
      problems.add(Message.of("scenario.shifts").at("shifts"));
    }
    if (scenario.restRatio().worked() == 0) {
      problems.add(Message.of("scenario.nobodyWorks").at("restRatio"));
    }
  }

  private void soundRules() {
    problems.addAll(RulesCheck.problems(scenario.rules()));
    problems.addAll(ContractCheck.problems(scenario.contracts()));
    if (!scenario.contracts().isEmpty() && !scenario.rules().reliefMustFit()) {
      problems.add(Message.of("scenario.needsFit").at("contracts"));
    }
    RotaRules rota = scenario.rota();
    if (rota != null) {
      problems.addAll(
          RotaRulesCheck.problems(rota, scenario.shifts(), scenario.rules().maxConsecutiveDays()));
    }
    Objective.Weights weights = scenario.objective().weights();
    if (weights != null && !(isWeight(weights.regulars()) && isWeight(weights.balance()))) {
      problems.add(
          Message.of("scenario.weights", Limits.WEIGHT, Limits.WEIGHT_DECIMALS).at("objective"));
    }
  }

  private static boolean isWeight(BigDecimal weight) {
    return weight.signum() >= 0
        && weight.scale() <= Limits.WEIGHT_DECIMALS
        && weight.compareTo(BigDecimal.valueOf(Limits.WEIGHT)) <= 0;
  }

  private void soundPeriodTypes() {
    repeated(scenario.periodTypes(), PeriodType::id)
        .forEach(type -> problems.add(Message.of("scenario.duplicate").at(placeOf(type))));
    for (PeriodType type : scenario.periodTypes()) {
      report(
          placeOf(type), NameCheck.problem("scenario.field.typeId", type.id()).stream().toList());
      if (!scenario.shifts().contains(type.shift())) {
        problems.add(
            Message.of("scenario.unknownShift", type.shift(), scenario.shifts()).at(placeOf(type)));
      }
      repeated(type.duties(), Duty::id)
          .forEach(duty -> problems.add(Message.of("scenario.duplicate").at(placeOf(type, duty))));
      type.duties().forEach(duty -> report(placeOf(type, duty), DutyCheck.problems(duty)));
    }
  }

  private void soundPatterns() {
    repeated(scenario.patterns(), Pattern::id)
        .forEach(pattern -> problems.add(Message.of("scenario.duplicate").at(placeOf(pattern))));
    for (Pattern pattern : scenario.patterns()) {
      List<Message> found = PatternCheck.problems(pattern, scenario.shifts());
      if (found.isEmpty() && scenario.rota() == null) {
        found =
            PatternCheck.tooManyDaysInARow(
                    pattern, scenario.dates(), scenario.rules().maxConsecutiveDays())
                .stream()
                .toList();
      }
      report(placeOf(pattern), found);
    }
  }

  private void soundDate(LocalDate date, List<String> types) {
    Message place = Message.of("scenario.place.date", date.toString());
    if (types.size() != scenario.shifts().size()) {
      problems.add(
          Message.of("scenario.typesADate", types.size(), scenario.shifts().size()).at(place));
      return;
    }
    for (int i = 0; i < types.size(); i++) {
      Optional<PeriodType> type = scenario.periodType(types.get(i));
      char shift = scenario.shifts().get(i);
      if (type.isEmpty()) {
        problems.add(Message.of("scenario.unknownType", types.get(i)).at(place));
      } else if (type.get().shift() != shift) {
        problems.add(
            Message.of("scenario.wrongShift", types.get(i), type.get().shift(), shift).at(place));
      }
    }
  }

  private void everyDutyCanBeDriven() {
    List<PeriodType> used =
        scenario.periodTypes().stream().filter(type -> scenario.occurrences(type) > 0).toList();
    List<WorkLimit> limits = scenario.rules().workLimits();
    for (int index = 0; index < limits.size(); index++) {
      String place = "rules.workLimits[" + index + "]";
      RulesCheck.shorterThanADuty(limits.get(index), used)
          .ifPresent(problem -> problems.add(problem.at(place)));
    }
    for (LeaveBlock block : scenario.leave()) {
      LeaveCheck.everybodyAway(scenario, block).ifPresent(problems::add);
    }
  }

  private void enoughDrivers() {
    Sizing sizing = Sizing.of(scenario);
    if (sizing.dutiesToDrive() == 0) {
      problems.add(Message.of("scenario.nothingToDrive").at("calendar"));
    } else if (ContractCheck.tooFewDrivers(sizing).isPresent()) {
      problems.add(ContractCheck.tooFewDrivers(sizing).orElseThrow().at("drivers"));
    } else if (sizing.drivers() < sizing.rotaLines()) {
      problems.add(
          Message.of("scenario.rota.tooFewDrivers", sizing.drivers(), sizing.rotaLines())
              .at("drivers"));
    } else if (sizing.drivers() < sizing.driversForHours()) {
      problems.add(
          Message.of("scenario.tooFewForHours", sizing.drivers(), sizing.driversForHours())
              .at("drivers"));
    } else if (sizing.drivers() < sizing.minimumDrivers()) {
      problems.add(
          Message.of(
                  "scenario.tooFewDrivers",
                  sizing.drivers(),
                  sizing.driversForWorkload(),
                  sizing.busiestDate())
              .at("drivers"));
    } else {
      inRange("drivers", "scenario.range", sizing.drivers(), 1, Limits.DRIVERS);
    }
  }

  private void inRange(Object place, String key, int value, int least, int most) {
    if (value < least || value > most) {
      problems.add(Message.of(key, value, least, most).at(place));
    }
  }

  private void report(Message place, List<Message> found) {
    found.forEach(problem -> problems.add(problem.at(place)));
  }

  private static <T> List<T> repeated(List<T> items, Function<T, String> id) {
    Set<String> seen = new HashSet<>();
    return items.stream().filter(item -> !seen.add(id.apply(item))).toList();
  }

  private static Message placeOf(Pattern pattern) {
    return Message.of("scenario.place.pattern", pattern.id());
  }

  private static Message placeOf(PeriodType type) {
    return Message.of("scenario.place.type", type.id());
  }

  private static Message placeOf(PeriodType type, Duty duty) {
    return Message.of("scenario.place.duty", type.id(), duty.id());
  }
}
