package org.cuadrante.model;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Builds small scenarios for tests. Unless told otherwise: Madrid, one shift, two days off in
 * seven, starts within 2:00, 12:00 of rest and six days in a row.
 */
public final class ScenarioBuilder {

  /** The anchor of every pattern, and by default the first date. */
  public static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);

  private final List<Pattern> patterns = new ArrayList<>();
  private final List<PeriodType> types = new ArrayList<>();
  private final NavigableMap<LocalDate, List<String>> calendar = new TreeMap<>();
  private List<Character> shifts = List.of('D');
  private RestRatio restRatio = new RestRatio(2, 7);
  private Rules rules = new Rules(120, 720, 6, null, false);

  public static ScenarioBuilder aScenario() {
    return new ScenarioBuilder();
  }

  /** A duty that is paid from start to end, with times as {@code HH:MM}. */
  public static Duty duty(String id, String place, String start, String end) {
    return new Duty(id, place, minutes(start), minutes(end), minutes(end) - minutes(start));
  }

  public static int minutes(String time) {
    int colon = time.indexOf(':');
    return Integer.parseInt(time.substring(0, colon)) * 60
        + Integer.parseInt(time.substring(colon + 1));
  }

  /** Shifts M and A, with five days' work a week. */
  public ScenarioBuilder twoShifts() {
    shifts = List.of('M', 'A');
    restRatio = new RestRatio(9, 14);
    return this;
  }

  public ScenarioBuilder restRatio(int off, int periods) {
    restRatio = new RestRatio(off, periods);
    return this;
  }

  public ScenarioBuilder rules(Rules other) {
    rules = other;
    return this;
  }

  public ScenarioBuilder pattern(String id, String cycle) {
    patterns.add(new Pattern(id, MONDAY, cycle));
    return this;
  }

  public ScenarioBuilder type(String id, Duty... duties) {
    return type(new PeriodType(id, 'D', false, List.of(duties)));
  }

  public ScenarioBuilder holidayType(String id, Duty... duties) {
    return type(new PeriodType(id, 'D', true, List.of(duties)));
  }

  public ScenarioBuilder type(PeriodType type) {
    types.add(type);
    return this;
  }

  /** Whole weeks from {@link #MONDAY}. With two shifts, join a day's types with a plus sign. */
  public ScenarioBuilder weeks(int count, String weekday, String saturday, String sunday) {
    MONDAY
        .datesUntil(MONDAY.plusWeeks(count))
        .forEach(
            date ->
                date(
                    date,
                    switch (date.getDayOfWeek()) {
                      case SATURDAY -> saturday;
                      case SUNDAY -> sunday;
                      default -> weekday;
                    }));
    return this;
  }

  public ScenarioBuilder date(LocalDate date, String typesJoinedByPlus) {
    calendar.put(date, List.of(typesJoinedByPlus.split("\\+")));
    return this;
  }

  public Scenario build() {
    return new Scenario(
        "Test depot",
        ZoneId.of("Europe/Madrid"),
        shifts,
        restRatio,
        null,
        rules,
        Objective.DEFAULT,
        patterns,
        types,
        calendar);
  }
}
