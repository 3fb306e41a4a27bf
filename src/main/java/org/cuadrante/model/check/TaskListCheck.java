package org.cuadrante.model.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DriverDays;
import org.cuadrante.model.Duty;
import org.cuadrante.model.DutyIndex;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;
import org.cuadrante.model.worktime.WorkingTime;

/**
 * The rules of a valid task list. Those on its duties hold within each term, and those on working
 * time and hours run across the terms.
 */
public final class TaskListCheck {

  /** Some dates of a pattern, less its driver's leave. Many lists have the same. */
  private record PatternDates(String pattern, DateRange dates, List<DateRange> leave) {}

  private final Scenario scenario;
  private final DutyIndex index;
  private final Recount recount;
  private final Map<PatternDates, Set<String>> typesWorked = new ConcurrentHashMap<>();

  public TaskListCheck(Scenario scenario) {
    this.scenario = scenario;
    this.index = new DutyIndex(scenario);
    this.recount = Recount.of(scenario);
  }

  /** Every rule that the list breaks or, if it names things that do not exist, those. */
  public List<Message> faults(TaskList list) {
    List<Message> unknown = unknownIds(list);
    return unknown.isEmpty() ? faults(list, new DriverDays(index.drivenBy(list))) : unknown;
  }

  /** The faults of a list whose ids exist, and whose duties have been laid out already. */
  List<Message> faults(TaskList list, DriverDays driven) {
    return Stream.of(
            scenario.termDates().stream().flatMap(term -> faultsIn(term, list)),
            WorkingTime.of(scenario).faults(driven).stream(),
            recount.beyondTolerance(driven, scenario.rules().maxDeviationMinutes()).stream())
        .flatMap(faults -> faults)
        .toList();
  }

  /** The pattern, duties, terms and turns of leave that the list names, but the scenario lacks. */
  public List<Message> unknownIds(TaskList list) {
    List<Message> unknown = new ArrayList<>();
    if (scenario.pattern(list.pattern()).isEmpty()) {
      unknown.add(Message.of("fault.unknownPattern", list.pattern()));
    }
    Stream.concat(Stream.of(list.duties()), list.changes().values().stream())
        .flatMap(duties -> duties.entrySet().stream())
        .distinct()
        .filter(held -> index.find(held.getKey(), held.getValue()).isEmpty())
        .forEach(
            held -> unknown.add(Message.of("fault.unknownDuty", held.getValue(), held.getKey())));
    list.changes().keySet().stream()
        .filter(from -> !scenario.terms().contains(from))
        .forEach(from -> unknown.add(Message.of("fault.unknownTerm", from)));
    unknown.addAll(LeaveCheck.unknownTurns(scenario, list.leave()));
    return unknown;
  }

  /**
   * How often a change of term takes its driver to another place or another time of day: the old
   * and the new duties together could not be one term's.
   */
  public int moves(TaskList list) {
    return moveDates(list).size();
  }

  /** The first date of each term that begins with a {@linkplain #moves move}. */
  public List<LocalDate> moveDates(TaskList list) {
    return scenario.terms().stream()
        .filter(
            first -> {
              List<Map<String, String>> both =
                  List.of(list.dutiesOn(first.minusDays(1)), list.dutiesOn(first));
              return oneSignOnPlace(both).count() + similarStartTimes(both).count() > 0;
            })
        .toList();
  }

  private Stream<Message> faultsIn(DateRange term, TaskList list) {
    Map<String, String> duties = list.dutiesOn(term.first());
    Stream<Message> faults =
        Stream.of(
                oneSignOnPlace(List.of(duties)),
                similarStartTimes(List.of(duties)),
                aDutyForEveryTypeWorked(list, term),
                noDutyForATypeNeverWorked(list, duties))
            .flatMap(found -> found);
    return scenario.terms().isEmpty()
        ? faults
        : faults.map(fault -> fault.at(Message.of("fault.term", term.first())));
  }

  private Stream<Message> oneSignOnPlace(List<Map<String, String>> held) {
    List<String> places = dutiesOf(held, type -> true).map(Duty::place).distinct().toList();
    return places.size() > 1 ? Stream.of(Message.of("fault.places", places)) : Stream.empty();
  }

  private Stream<Message> similarStartTimes(List<Map<String, String>> held) {
    int allowed = scenario.rules().maxStartSpreadMinutes();
    return scenario.shifts().stream()
        .map(
            shift ->
                dutiesOf(held, type -> type.shift() == shift)
                    .mapToInt(Duty::start)
                    .summaryStatistics())
        .filter(starts -> starts.getCount() > 0 && starts.getMax() - starts.getMin() > allowed)
        .map(
            starts ->
                Message.of(
                    "fault.startSpread",
                    Hours.clock(starts.getMin()),
                    Hours.clock(starts.getMax()),
                    Hours.length(allowed)));
  }

  private Stream<Message> aDutyForEveryTypeWorked(TaskList list, DateRange term) {
    Set<String> worked =
        typesWorked(new PatternDates(list.pattern(), term, scenario.leaveDates(list.leave())));
    return scenario.periodTypes().stream()
        .filter(type -> !type.holiday() && worked.contains(type.id()))
        .filter(type -> !list.dutiesOn(term.first()).containsKey(type.id()))
        .map(type -> Message.of("fault.noDutyForType", list.pattern(), type.id()));
  }

  private Stream<Message> noDutyForATypeNeverWorked(TaskList list, Map<String, String> duties) {
    DateRange horizon = new DateRange(scenario.dates().first(), scenario.dates().last());
    Set<String> worked = typesWorked(new PatternDates(list.pattern(), horizon, List.of()));
    return duties.keySet().stream()
        .filter(type -> !worked.contains(type))
        .map(type -> Message.of("fault.typeNeverWorked", list.pattern(), type));
  }

  private Set<String> typesWorked(PatternDates worked) {
    return typesWorked.computeIfAbsent(worked, this::findTypesWorked);
  }

  private Set<String> findTypesWorked(PatternDates worked) {
    Pattern pattern = scenario.pattern(worked.pattern()).orElseThrow();
    return scenario.datesIn(worked.dates()).stream()
        .filter(date -> worked.leave().stream().noneMatch(away -> away.contains(date)))
        .filter(pattern::worksOn)
        .map(
            date ->
                scenario
                    .calendar()
                    .getOrDefault(date, List.of())
                    .get(scenario.shifts().indexOf(pattern.shiftOn(date))))
        .collect(Collectors.toSet());
  }

  private Stream<Duty> dutiesOf(List<Map<String, String>> held, Predicate<PeriodType> wanted) {
    return scenario.periodTypes().stream()
        .filter(wanted)
        .flatMap(
            type ->
                held.stream()
                    .flatMap(duties -> Stream.ofNullable(duties.get(type.id())))
                    .flatMap(duty -> index.find(type.id(), duty).stream()));
  }
}
