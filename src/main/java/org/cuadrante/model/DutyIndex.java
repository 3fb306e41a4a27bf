package org.cuadrante.model;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds a scenario's duties by their ids, and lays them out on its calendar. */
public final class DutyIndex {

  private record Period(LocalDate date, String type) {}

  private final Scenario scenario;
  private final Map<String, Map<String, Duty>> byType = new HashMap<>();

  /** Hundreds of regulars may share a pattern, so its dates are worked out only once. */
  private final Map<String, List<Period>> periodsOfPattern = new ConcurrentHashMap<>();

  public DutyIndex(Scenario scenario) {
    this.scenario = scenario;
    for (PeriodType type : scenario.periodTypes()) {
      byType.put(type.id(), type.duties().stream().collect(toMap(Duty::id, duty -> duty)));
    }
  }

  public Optional<Duty> find(String periodType, String duty) {
    return Optional.ofNullable(byType.getOrDefault(periodType, Map.of()).get(duty));
  }

  public Optional<DatedDuty> find(Assignment assignment) {
    return find(assignment.periodType(), assignment.duty())
        .map(duty -> new DatedDuty(assignment.date(), assignment.periodType(), duty));
  }

  /** Every duty that must be driven on this date, over all its shifts. */
  public List<DatedDuty> dutiesOn(LocalDate date) {
    return scenario.typesOn(date).stream()
        .flatMap(type -> type.duties().stream().map(duty -> new DatedDuty(date, type.id(), duty)))
        .toList();
  }

  /** What a regular drives, in date order. The list's ids must exist. */
  public List<DatedDuty> drivenBy(TaskList list) {
    List<DateRange> leave = scenario.leaveDates(list.leave());
    List<Period> periods = periodsOfPattern.computeIfAbsent(list.pattern(), this::periodsWorkedBy);
    List<DatedDuty> driven = new ArrayList<>(periods.size());
    for (Period period : periods) {
      String duty = list.dutiesOn(period.date()).get(period.type());
      if (duty != null && !within(leave, period.date())) {
        driven.add(
            new DatedDuty(period.date(), period.type(), find(period.type(), duty).orElseThrow()));
      }
    }
    return driven;
  }

  private List<Period> periodsWorkedBy(String patternId) {
    Pattern pattern = scenario.pattern(patternId).orElseThrow();
    List<Period> periods = new ArrayList<>();
    scenario
        .calendar()
        .forEach(
            (date, types) -> {
              int shift = scenario.shifts().indexOf(pattern.shiftOn(date));
              if (shift >= 0) {
                periods.add(new Period(date, types.get(shift)));
              }
            });
    return periods;
  }

  private static boolean within(List<DateRange> leave, LocalDate date) {
    for (DateRange away : leave) {
      if (away.contains(date)) {
        return true;
      }
    }
    return false;
  }

  /** What a relief driver drives, in date order. The roster's ids must exist. */
  public List<DatedDuty> drivenBy(ReliefRoster roster) {
    List<DatedDuty> driven = new ArrayList<>(roster.assignments().size());
    for (Assignment assignment : roster.assignments()) {
      driven.add(find(assignment).orElseThrow());
    }
    return new DriverDays(driven).duties();
  }
}
