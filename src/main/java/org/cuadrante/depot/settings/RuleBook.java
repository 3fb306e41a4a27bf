package org.cuadrante.depot.settings;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
 * @param automaticTolerance whether a tolerance on hours that the rules leave unset is worked out
 *     by {@link Tolerance}; otherwise it means that there is no limit
 * @param terms the dates on which a new term starts
 */
public record RuleBook(
    Rules rules,
    RestRatio restRatio,
    @Nullable Integer drivers,
    Objective objective,
    boolean automaticTolerance,
    List<LocalDate> terms)
    implements Serializable {

  public RuleBook {
    terms = List.copyOf(terms);
  }

  public static RuleBook of(Scenario scenario) {
    return new RuleBook(
        scenario.rules(),
        scenario.restRatio(),
        scenario.drivers(),
        scenario.objective(),
        false,
        scenario.terms());
  }

  /**
   * A five-day week, starts within 3:00, 12:00 of rest, six days in a row, and no extra drivers.
   */
  public static RuleBook usual(int shifts) {
    return new RuleBook(
        new Rules(3 * 60, 12 * 60, 6, null, true),
        new RestRatio(7 * shifts - 5, 7 * shifts),
        null,
        Objective.DEFAULT,
        false,
        List.of());
  }

  public RuleBook withRules(Rules other) {
    return new RuleBook(other, restRatio, drivers, objective, automaticTolerance, terms);
  }

  public RuleBook withRestRatio(RestRatio other) {
    return new RuleBook(rules, other, drivers, objective, automaticTolerance, terms);
  }

  public RuleBook withDrivers(@Nullable Integer other) {
    return new RuleBook(rules, restRatio, other, objective, automaticTolerance, terms);
  }

  public RuleBook withAutomaticTolerance(boolean automatic) {
    return new RuleBook(rules, restRatio, drivers, objective, automatic, terms);
  }

  public RuleBook withTerms(List<LocalDate> other) {
    return new RuleBook(rules, restRatio, drivers, objective, automaticTolerance, other);
  }

  /** The same days of work a week, in a depot that changes its number of shifts. */
  public RuleBook forShifts(int before, int after) {
    long periods = (long) restRatio.periods() * after;
    long worked = (long) restRatio.worked() * before;
    return withRestRatio(
        worked > periods || periods > Integer.MAX_VALUE
            ? usual(after).restRatio
            : new RestRatio((int) (periods - worked), (int) periods));
  }

  /** What is wrong with the rules themselves, whatever the depot's duties. */
  public List<Message> problems() {
    return FieldProblem.messages(RuleBookCheck.problems(this));
  }

  /** One line for each rule, for the audit trail. */
  public List<String> describe(DepotSettings settings) {
    Objective.Weights weights = objective.weights();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Start spread: " + Hours.length(rules.maxStartSpreadMinutes()),
                "Rest: " + Hours.length(rules.minRestMinutes()),
                "Days in a row: " + rules.maxConsecutiveDays(),
                "Tolerance on hours: " + describe(rules.maxDeviationMinutes()),
                "Days of work: " + restRatio.daysOfWork(settings.shifts().size()),
                "Headcount: " + (drivers == null ? "the minimum" : drivers),
                "Relief must fit: " + (rules.reliefMustFit() ? "yes" : "no"),
                "Balance: " + objective.balance().name().toLowerCase(Locale.ROOT),
                "Weights: "
                    + (weights == null
                        ? "none"
                        : weights.regulars().toPlainString()
                            + " and "
                            + weights.balance().toPlainString())));
    if (automaticTolerance || rules.maxReliefDeviationMinutes() != null) {
      lines.add("Tolerance on the relief’s hours: " + describe(rules.maxReliefDeviationMinutes()));
    }
    if (rules.maxWeekendsInARow() != null) {
      lines.add("Weekends in a row: " + rules.maxWeekendsInARow());
    }
    rules.workLimits().stream()
        .map(limit -> "Work in " + limit.days() + " days: " + Hours.length(limit.minutes()))
        .forEach(lines::add);
    rules.longRests().stream()
        .map(rest -> "Rest after " + rest.afterDays() + " days: " + Hours.length(rest.minutes()))
        .forEach(lines::add);
    terms.forEach(start -> lines.add("Term from " + start));
    return lines;
  }

  private String describe(@Nullable Integer tolerance) {
    if (tolerance != null) {
      return Hours.length(tolerance).toString();
    }
    return automaticTolerance ? "automatic" : "none";
  }
}
