package org.cuadrante.publishing.roster;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DayKind;
import org.cuadrante.model.DriverDays;
import org.cuadrante.model.DutyIndex;
import org.cuadrante.model.Line;
import org.cuadrante.model.Plan;
import org.cuadrante.model.Roster;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.worktime.WorkingTime;

/** A version exactly as it was published: a plan on its scenario, and the holder of each line. */
public final class FrozenVersion {

  private static final DriverDays NO_DAYS = new DriverDays(List.of());

  private final int number;
  private final Plan plan;
  private final Roster roster;
  private final DutyIndex duties;
  private final int dutyCap;
  private final WorkingTime workingTime;
  private final SortedMap<Integer, NamedDriver> holders;
  private final List<List<DateRange>> leave;
  private final Map<Long, Line> linesByDriver = new HashMap<>();
  private final Map<Long, DriverDays> daysByDriver = new HashMap<>();
  private final List<Line> vacantLines;

  /** Filled as dates are asked for. A cached version is read by many requests at once. */
  private final Map<LocalDate, List<DatedDuty>> unheld = new ConcurrentHashMap<>();

  /** Takes holders by line number; a line that is missing is vacant. */
  public FrozenVersion(
      int number, Scenario scenario, Plan plan, Map<Integer, NamedDriver> holders) {
    this.number = number;
    this.plan = plan;
    this.roster = Roster.of(scenario, plan);
    this.duties = new DutyIndex(scenario);
    this.dutyCap = Sizing.of(scenario).dutyCap();
    this.workingTime = WorkingTime.of(scenario);
    this.leave = roster.lines().stream().map(roster::leaveOf).toList();
    this.holders = Collections.unmodifiableSortedMap(new TreeMap<>(holders));
    holders.forEach((line, driver) -> linesByDriver.put(driver.id(), roster.line(line)));
    linesByDriver.forEach((driver, line) -> daysByDriver.put(driver, line.days()));
    this.vacantLines =
        roster.lines().stream().filter(line -> !holders.containsKey(line.number())).toList();
  }

  public int number() {
    return number;
  }

  public Scenario scenario() {
    return roster.scenario();
  }

  public Plan plan() {
    return plan;
  }

  public Roster roster() {
    return roster;
  }

  public SortedMap<Integer, NamedDriver> holders() {
    return holders;
  }

  public List<Line> vacantLines() {
    return vacantLines;
  }

  /** The duties of a date that were published with no driver. */
  List<DatedDuty> unheldOn(LocalDate date) {
    return unheld.computeIfAbsent(
        date,
        first -> {
          Set<DatedDuty> held =
              linesByDriver.values().stream()
                  .flatMap(line -> line.on(date).stream())
                  .collect(Collectors.toSet());
          return dutiesOn(date).stream().filter(duty -> !held.contains(duty)).toList();
        });
  }

  public Optional<Line> lineOf(long driverId) {
    return Optional.ofNullable(linesByDriver.get(driverId));
  }

  /** The duties of the line that was published for a driver; none if there was no such line. */
  DriverDays daysOf(long driverId) {
    return daysByDriver.getOrDefault(driverId, NO_DAYS);
  }

  /** Every duty that must be driven on this date. */
  public List<DatedDuty> dutiesOn(LocalDate date) {
    return duties.dutiesOn(date);
  }

  /** The most duties that one driver drives in the horizon without overtime. */
  public int dutyCap() {
    return dutyCap;
  }

  public WorkingTime workingTime() {
    return workingTime;
  }

  public boolean onLeave(Line line, LocalDate date) {
    return leave.get(line.number() - 1).stream().anyMatch(turn -> turn.contains(date));
  }

  /**
   * What a date is to the holder of a line, or to a spare driver, before any amendment. A driver
   * who does not drive has no part in a date on which they hold no line, or that the plan leaves
   * out.
   */
  public Optional<RosterDay> plannedDay(Optional<Line> line, LocalDate date, boolean drives) {
    if (!drives && (line.isEmpty() || !scenario().dates().contains(date))) {
      return Optional.empty();
    }
    DayKind kind =
        line.map(held -> roster.kindOfDay(held, date))
            .orElseGet(() -> scenario().isHoliday(date) ? DayKind.HOLIDAY_OFF : DayKind.DAY_OFF);
    return Optional.of(
        RosterDay.asPlanned(
            date,
            kind,
            line.flatMap(held -> held.on(date)).orElse(null),
            scenario().timeZone(),
            line.map(Line::number).orElse(null)));
  }
}
