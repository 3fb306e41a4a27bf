package org.cuadrante.depot.settings;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuadrante.model.Limits;
import org.cuadrante.model.Objective;
import org.cuadrante.model.RestRatio;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Everything on the Rules page: what was agreed with the drivers, and what makes a plan good.
 *
 * @param drivers the headcount, where the manager has set one
 */
public record RuleBook(
    Rules rules, RestRatio restRatio, @Nullable Integer drivers, Objective objective)
    implements Serializable {

  public static RuleBook of(Scenario scenario) {
    return new RuleBook(
        scenario.rules(), scenario.restRatio(), scenario.drivers(), scenario.objective());
  }

  /**
   * A five-day week, starts within 3:00, 12:00 of rest, six days in a row, and no extra drivers.
   */
  public static RuleBook usual(int shifts) {
    return new RuleBook(
        new Rules(3 * 60, 12 * 60, 6, null, true),
        new RestRatio(7 * shifts - 5, 7 * shifts),
        null,
        Objective.DEFAULT);
  }

  public RuleBook withRules(Rules other) {
    return new RuleBook(other, restRatio, drivers, objective);
  }

  public RuleBook withRestRatio(RestRatio other) {
    return new RuleBook(rules, other, drivers, objective);
  }

  /** The same days of work a week, in a depot that changes its number of shifts. */
  public RuleBook forShifts(int before, int after) {
    long periods = (long) restRatio.periods() * after;
    long worked = (long) restRatio.worked() * before;
    RestRatio ratio =
        worked > periods || periods > Integer.MAX_VALUE
            ? usual(after).restRatio
            : new RestRatio((int) (periods - worked), (int) periods);
    return new RuleBook(rules, ratio, drivers, objective);
  }

  /** What is wrong with the rules themselves, whatever the depot's duties. */
  public List<Message> problems() {
    List<Message> problems = new ArrayList<>();
    if (restRatio.worked() == 0) {
      problems.add(Message.of("scenario.nobodyWorks").at(Message.of("rules.restRatio")));
    }
    Stream.of(
            hours("rules.startSpread", rules.maxStartSpreadMinutes(), Limits.CLOCK_MINUTES),
            hours("rules.rest", rules.minRestMinutes(), Limits.CLOCK_MINUTES),
            hours(
                "rules.tolerance",
                Objects.requireNonNullElse(rules.maxDeviationMinutes(), 0),
                Integer.MAX_VALUE),
            count("rules.daysInARow", rules.maxConsecutiveDays(), Limits.DATES),
            count("rules.drivers", Objects.requireNonNullElse(drivers, 1), Limits.DRIVERS))
        .forEach(problem -> problem.ifPresent(problems::add));
    Objective.Weights weights = objective.weights();
    if (weights != null && !(isWeight(weights.regulars()) && isWeight(weights.balance()))) {
      problems.add(Message.of("scenario.weights", Limits.WEIGHT, Limits.WEIGHT_DECIMALS));
    }
    return problems;
  }

  /** One line for each rule, for the audit trail. */
  public List<String> describe() {
    Integer tolerance = rules.maxDeviationMinutes();
    Objective.Weights weights = objective.weights();
    return List.of(
        "Start spread: " + Hours.length(rules.maxStartSpreadMinutes()),
        "Rest: " + Hours.length(rules.minRestMinutes()),
        "Days in a row: " + rules.maxConsecutiveDays(),
        "Tolerance on hours: " + (tolerance == null ? "none" : Hours.length(tolerance)),
        "Share of periods off: " + restRatio,
        "Headcount: " + (drivers == null ? "the minimum" : drivers),
        "Relief must fit: " + (rules.reliefMustFit() ? "yes" : "no"),
        "Balance: " + objective.balance().name().toLowerCase(Locale.ROOT),
        "Weights: "
            + (weights == null
                ? "none"
                : weights.regulars().toPlainString()
                    + " and "
                    + weights.balance().toPlainString()));
  }

  private static Optional<Message> hours(String field, int minutes, int most) {
    return minutes >= 0 && minutes <= most
        ? Optional.empty()
        : Optional.of(
            Message.of("scenario.range", Hours.length(minutes), Hours.length(0), Hours.length(most))
                .at(Message.of(field)));
  }

  private static Optional<Message> count(String field, int value, int most) {
    return value >= 1 && value <= most
        ? Optional.empty()
        : Optional.of(Message.of("scenario.range", value, 1, most).at(Message.of(field)));
  }

  private static boolean isWeight(BigDecimal weight) {
    return weight.signum() >= 0
        && weight.scale() <= Limits.WEIGHT_DECIMALS
        && weight.compareTo(BigDecimal.valueOf(Limits.WEIGHT)) <= 0;
  }
}
