package org.cuadrante.model;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;

/** The duties that no regular drives, and what they demand of the relief. */
public final class Leftovers {

  private final Scenario scenario;
  private final NavigableMap<LocalDate, List<DatedDuty>> byDate = new TreeMap<>();

  /** With no lists, every duty is left over, and the bounds are those of the whole headcount. */
  public Leftovers(Scenario scenario, List<TaskList> regulars) {
    this.scenario = scenario;
    DutyIndex index = new DutyIndex(scenario);
    Set<DatedDuty> taken =
        regulars.stream().flatMap(list -> index.drivenBy(list).stream()).collect(toSet());
    for (LocalDate date : scenario.dates()) {
      byDate.put(
          date, index.dutiesOn(date).stream().filter(duty -> !taken.contains(duty)).toList());
    }
  }

  public List<DatedDuty> on(LocalDate date) {
    return byDate.getOrDefault(date, List.of());
  }

  public List<ReliefBound> bounds() {
    return List.of(busiestDate(), workload(), daysInARow(), drivingOrResting());
  }

  /** The largest of the four bounds. */
  public ReliefBound tightestBound() {
    return Collections.max(bounds(), comparingInt(ReliefBound::drivers));
  }

  private ReliefBound busiestDate() {
    LocalDate busiest = Collections.max(byDate.keySet(), comparingInt(date -> on(date).size()));
    return new ReliefBound(ReliefBound.Reason.BUSIEST_DATE, on(busiest).size(), busiest, busiest);
  }

  private ReliefBound workload() {
    int drivers = divideUp(count(byDate), Sizing.of(scenario).dutyCap());
    return new ReliefBound(
        ReliefBound.Reason.WORKLOAD, drivers, byDate.firstKey(), byDate.lastKey());
  }

  private ReliefBound daysInARow() {
    int days = scenario.rules().maxConsecutiveDays();
    NavigableMap<LocalDate, List<DatedDuty>> fullest =
        byDate.keySet().stream()
            .map(first -> byDate.subMap(first, true, first.plusDays(days), true))
            .max(comparingInt(Leftovers::count))
            .orElseThrow();
    return new ReliefBound(
        ReliefBound.Reason.DAYS_IN_A_ROW,
        divideUp(count(fullest), days),
        fullest.firstKey(),
        fullest.lastKey());
  }

  private ReliefBound drivingOrResting() {
    record Busy(LocalDate date, Instant from, Instant until) {}
    Duration rest = Duration.ofMinutes(scenario.rules().minRestMinutes());
    List<Busy> stretches =
        byDate.values().stream()
            .flatMap(List::stream)
            .map(
                left ->
                    new Busy(
                        left.date(),
                        scenario.instant(left.date(), left.duty().start()),
                        scenario.instant(left.date(), left.duty().end()).plus(rest)))
            .sorted(comparing(Busy::from))
            .toList();
    Queue<Busy> busy = new PriorityQueue<>(comparing(Busy::until));
    List<Busy> peak = List.of();
    for (Busy next : stretches) {
      while (!busy.isEmpty() && !busy.element().until().isAfter(next.from())) {
        busy.remove();
      }
      busy.add(next);
      if (busy.size() > peak.size()) {
        peak = List.copyOf(busy);
      }
    }
    List<LocalDate> dates =
        peak.isEmpty() ? List.of(byDate.firstKey()) : peak.stream().map(Busy::date).toList();
    return new ReliefBound(
        ReliefBound.Reason.DRIVING_OR_RESTING,
        peak.size(),
        Collections.min(dates),
        Collections.max(dates));
  }

  private static int count(Map<LocalDate, List<DatedDuty>> duties) {
    return duties.values().stream().mapToInt(List::size).sum();
  }

  private static int divideUp(int dividend, int divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
