package org.cuadrante.web.roster;

import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Line;
import org.cuadrante.model.Roster;
import org.cuadrante.model.Scenario;
import org.cuadrante.web.support.Address;
import org.jspecify.annotations.Nullable;

/**
 * The part of a roster that one page shows: the month and the page of lines that the address names.
 * It is made anew for each request.
 */
public final class RosterGrid {

  private static final int LINES_A_PAGE = 200;

  /** One date of the month shown. */
  public record Day(
      LocalDate date, boolean inHorizon, boolean holiday, boolean newTerm, List<String> types) {

    public boolean weekend() {
      return date.getDayOfWeek().getValue() >= DayOfWeek.SATURDAY.getValue();
    }
  }

  /** One line in the month shown, with its work in that month. */
  public record Row(NamedLine line, List<Cell> cells, long work) {}

  /** One date of a line, and how its duty number is written. */
  public record Cell(GridCell shown, DutyLabels.Label label) {}

  /** One page of lines, from the number of its first to that of its last. */
  public record Page(int number, int first, int last) {
    /** There is one page even of no lines. */
    public static List<Page> allOf(int lines) {
      return IntStream.iterate(
              0, before -> before == 0 || before < lines, before -> before + LINES_A_PAGE)
          .mapToObj(
              before ->
                  new Page(
                      before / LINES_A_PAGE + 1,
                      before + 1,
                      Math.min(lines, before + LINES_A_PAGE)))
          .toList();
    }

    /** The page that the address names, or else the first. */
    public static Page inAddress(List<Page> pages) {
      int number = Address.optional("page", Integer::valueOf).orElse(1);
      return pages.stream()
          .filter(each -> each.number() == number)
          .findFirst()
          .orElse(pages.get(0));
    }
  }

  private final Roster roster;
  private final Map<Integer, String> names;
  private final List<YearMonth> months;
  private final YearMonth month;
  private final Page page;
  private final List<Day> days;
  private @Nullable List<Row> rows;
  private @Nullable DutyLabels labels;
  private @Nullable HoursChart hours;
  private @Nullable TaskListTable taskLists;
  private @Nullable LeaveChart leave;
  private @Nullable RotaGrid rota;

  /**
   * Shows a roster, with the names of those who hold its lines; a line without one goes by its
   * number.
   */
  public RosterGrid(Roster roster, Map<Integer, String> names, Clock clock) {
    this.roster = roster;
    this.names = names;
    Scenario scenario = roster.scenario();
    months = scenario.dates().stream().map(YearMonth::from).distinct().toList();
    YearMonth asked =
        Address.optional("month", YearMonth::parse)
            .orElse(YearMonth.now(clock.withZone(scenario.timeZone())));
    month = months.contains(asked) ? asked : months.get(0);
    page = Page.inAddress(getPages());
    days = month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)).map(this::day).toList();
  }

  public List<YearMonth> getMonths() {
    return months;
  }

  public YearMonth getMonth() {
    return month;
  }

  public List<Page> getPages() {
    return Page.allOf(roster.lines().size());
  }

  public Page getPage() {
    return page;
  }

  public List<Day> getDays() {
    return days;
  }

  public List<Row> getRows() {
    if (rows == null) {
      rows = lines().stream().map(this::row).toList();
    }
    return rows;
  }

  public DutyLabels getLabels() {
    if (labels == null) {
      labels =
          DutyLabels.inAddress(
              roster.scenario().periodTypes().stream()
                  .flatMap(type -> type.duties().stream())
                  .map(Duty::id)
                  .toList());
    }
    return labels;
  }

  public TaskListTable getTaskLists() {
    if (taskLists == null) {
      taskLists = new TaskListTable(roster.scenario(), lines());
    }
    return taskLists;
  }

  public boolean isAnyRota() {
    return roster.rota().isPresent();
  }

  /** Absent where the lines are fixed. */
  public @Nullable RotaGrid getRota() {
    if (rota == null) {
      rota =
          roster
              .rota()
              .map(lines -> new RotaGrid(roster.scenario(), lines, names, RotaGrid.Marking.NONE))
              .orElse(null);
    }
    return rota;
  }

  /** Those of these tabs that have something to show. A rota has no task lists. */
  public List<String> tabsAmong(List<String> tabs) {
    Set<String> unused = isAnyRota() ? Set.of("lists", "why") : Set.of("rota");
    return tabs.stream()
        .filter(tab -> !unused.contains(tab) && (!tab.equals("leave") || isAnyLeave()))
        .toList();
  }

  /** Terms mean nothing to a rota. */
  public boolean isAnyTerms() {
    return !isAnyRota() && !roster.scenario().terms().isEmpty();
  }

  public boolean isAnyLeave() {
    return !roster.scenario().leave().isEmpty();
  }

  public LeaveChart getLeave() {
    if (leave == null) {
      leave = new LeaveChart(roster, names);
    }
    return leave;
  }

  public boolean isAnyNames() {
    return !names.isEmpty();
  }

  /** The name of whoever holds a line, or an empty one. */
  public String nameOf(int line) {
    return names.getOrDefault(line, "");
  }

  public HoursChart getHours() {
    if (hours == null) {
      hours = new HoursChart(roster, named(roster.lines()));
    }
    return hours;
  }

  private List<NamedLine> lines() {
    return named(roster.lines().subList(page.first() - 1, page.last()));
  }

  private List<NamedLine> named(List<Line> lines) {
    return lines.stream().map(line -> new NamedLine(line, nameOf(line.number()))).toList();
  }

  private Day day(LocalDate date) {
    Scenario scenario = roster.scenario();
    return new Day(
        date,
        scenario.dates().contains(date),
        scenario.isHoliday(date),
        isAnyTerms() && scenario.terms().contains(date),
        scenario.calendar().getOrDefault(date, List.of()));
  }

  private Row row(NamedLine named) {
    List<Cell> cells =
        days.stream()
            .map(day -> GridCell.of(roster, named.line(), day.date()))
            .map(shown -> new Cell(shown, getLabels().of(shown.duty())))
            .toList();
    return new Row(named, cells, named.line().days().in(month).work());
  }
}
