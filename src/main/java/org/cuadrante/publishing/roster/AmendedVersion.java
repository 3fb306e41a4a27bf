package org.cuadrante.publishing.roster;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DriverDays;
import org.cuadrante.model.Line;

/**
 * A version with its amendments laid over it. A driver is <i>planned</i> for the duties of the line
 * that they hold on a date, and <i>has</i> whatever the last amendment of that date gave them.
 */
public final class AmendedVersion {

  private final FrozenVersion published;

  private final Map<Long, NamedDriver> drivers = new LinkedHashMap<>();
  private final Map<Long, Map<LocalDate, DayChange>> changes = new HashMap<>();
  private final Map<LocalDate, List<DutyEdit>> edits;
  private final Map<Integer, List<Handover>> handoversOfLines;
  private final Map<Long, List<Handover>> handoversOfDrivers = new HashMap<>();

  /** Takes a depot's changes, and heeds those that count under this version. */
  public AmendedVersion(FrozenVersion published, RosterChanges all) {
    this.published = published;
    RosterChanges amendments = all.under(published.number());
    edits = amendments.edits().stream().collect(groupingBy(edit -> edit.duty().date()));
    handoversOfLines = amendments.handovers().stream().collect(groupingBy(Handover::line));
    for (Line line : published.roster().lines()) {
      Optional.ofNullable(published.holders().get(line.number())).ifPresent(this::add);
      handoversOf(line).forEach(handover -> handover.drivers().forEach(this::add));
    }
    for (Handover handover : amendments.handovers()) {
      handover
          .drivers()
          .forEach(
              driver ->
                  handoversOfDrivers
                      .computeIfAbsent(driver.id(), first -> new ArrayList<>())
                      .add(handover));
    }
    for (AmendedDay amended : amendments.days()) {
      add(amended.driver());
      changes
          .computeIfAbsent(amended.driver().id(), first -> new HashMap<>())
          .put(amended.date(), amended.change());
    }
  }

  private void add(NamedDriver driver) {
    drivers.putIfAbsent(driver.id(), driver);
  }

  public FrozenVersion published() {
    return published;
  }

  /** The holders in the order of their lines, then anybody else whom an amendment names. */
  public Collection<NamedDriver> drivers() {
    return Collections.unmodifiableCollection(drivers.values());
  }

  public Optional<Line> lineOf(long driverId, LocalDate date) {
    Optional<Line> first = published.lineOf(driverId);
    List<Handover> own = handoversOfDrivers.get(driverId);
    return own == null
        ? first
        : Handover.lineHeld(driverId, date, first.map(Line::number), own)
            .map(published.roster()::line);
  }

  public Optional<NamedDriver> holderOf(Line line, LocalDate date) {
    return lastHandover(line, date)
        .map(handover -> Optional.ofNullable(handover.to()))
        .orElseGet(() -> Optional.ofNullable(published.holders().get(line.number())));
  }

  /** The first of these dates, and each later one on which a line may change hands. */
  public NavigableSet<LocalDate> handoverDates(DateRange dates) {
    NavigableSet<LocalDate> found = new TreeSet<>(List.of(dates.first()));
    handoversOfLines.values().stream()
        .flatMap(List::stream)
        .flatMap(
            handover -> Stream.of(handover.dates().first(), handover.dates().last().plusDays(1)))
        .filter(dates::contains)
        .forEach(found::add);
    return found;
  }

  /** The line that the driver held until it fell vacant, if it still is on this date. */
  public Optional<Line> lineVacatedBy(long driverId, LocalDate date) {
    return handoversOfDrivers.getOrDefault(driverId, List.of()).stream()
        .filter(handover -> handover.to() == null)
        .filter(
            handover ->
                lastHandover(published.roster().line(handover.line()), date)
                    .equals(Optional.of(handover)))
        .findFirst()
        .map(handover -> published.roster().line(handover.line()));
  }

  /** Whether the driver has given up their line for this date, and holds no other. */
  public boolean hasHandedOver(long driverId, LocalDate date) {
    return lineOf(driverId, date).isEmpty()
        && handoversOfDrivers.getOrDefault(driverId, List.of()).stream()
            .anyMatch(handover -> handover.dates().contains(date));
  }

  /** Whether the date is in a turn of annual leave of the line that the driver holds. */
  public boolean onLeave(long driverId, LocalDate date) {
    return lineOf(driverId, date).filter(line -> published.onLeave(line, date)).isPresent();
  }

  public Optional<DatedDuty> plannedDutyOf(long driverId, LocalDate date) {
    return lineOf(driverId, date).flatMap(line -> line.on(date));
  }

  public Optional<DatedDuty> dutyOf(long driverId, LocalDate date) {
    DayChange change = changes.getOrDefault(driverId, Map.of()).get(date);
    return change == null
        ? published.lineOf(driverId).flatMap(line -> line.on(date))
        : Optional.ofNullable(change.after());
  }

  /** The driver's duties on these dates. */
  public DriverDays daysOf(long driverId, DateRange dates) {
    DriverDays days = published.daysOf(driverId).within(dates);
    Map<LocalDate, DayChange> own = changes.get(driverId);
    return own == null
        ? days
        : DriverDays.of(
            Stream.concat(
                days.duties().stream().filter(duty -> !own.containsKey(duty.date())),
                own.values().stream()
                    .filter(change -> dates.contains(change.date()))
                    .map(DayChange::after)));
  }

  /** How many duties the driver has on these dates. Most drivers' need not be listed for that. */
  int dutyCount(long driverId, DateRange dates) {
    return (hasAmended(driverId) ? daysOf(driverId, dates) : published.daysOf(driverId))
        .countWithin(dates);
  }

  /** Whether an amendment has ever changed a day of this driver. */
  public boolean hasAmended(long driverId) {
    return changes.containsKey(driverId);
  }

  /** By date, the drivers whom an amendment has given another day than they were planned for. */
  public SortedMap<LocalDate, List<NamedDriver>> amendedDrivers(DateRange dates) {
    SortedMap<LocalDate, List<NamedDriver>> amended = new TreeMap<>();
    for (NamedDriver driver : drivers.values()) {
      for (LocalDate date : changes.getOrDefault(driver.id(), Map.of()).keySet()) {
        if (dates.contains(date)
            && !dutyOf(driver.id(), date).equals(plannedDutyOf(driver.id(), date))) {
          amended.computeIfAbsent(date, first -> new ArrayList<>()).add(driver);
        }
      }
    }
    return amended;
  }

  /** Every duty that must be driven on this date, with additions, cancellations and real times. */
  public List<DatedDuty> dutiesOn(LocalDate date) {
    List<DatedDuty> duties = published.dutiesOn(date);
    for (DutyEdit edit : editsOn(date)) {
      duties = edit.appliedTo(duties);
    }
    return duties;
  }

  public List<DutyEdit> editsOn(LocalDate date) {
    return edits.getOrDefault(date, List.of());
  }

  /** Whether these are the times at which the duty was really driven. */
  public boolean isRecorded(DatedDuty duty) {
    return editsOn(duty.date()).stream()
        .anyMatch(
            edit -> edit.kind() == DutyEdit.Kind.DRIVEN && edit.duty().duty().equals(duty.duty()));
  }

  /** Who drives each duty of a date. One that has no driver is missing. */
  public Map<DatedDuty, NamedDriver> driversOn(LocalDate date) {
    Map<DatedDuty, NamedDriver> driven = new HashMap<>();
    drivers
        .values()
        .forEach(driver -> dutyOf(driver.id(), date).ifPresent(duty -> driven.put(duty, driver)));
    return driven;
  }

  /**
   * The duties of a date that have no driver. It looks only at the drivers whom an amendment has
   * moved, so a page can ask it of a month of dates in the largest depot.
   */
  public List<DatedDuty> openOn(LocalDate date) {
    Set<DatedDuty> open = new LinkedHashSet<>(published.unheldOn(date));
    List<DatedDuty> taken = new ArrayList<>();
    changes.forEach(
        (driverId, days) -> {
          DayChange change = days.get(date);
          if (change != null) {
            published.lineOf(driverId).flatMap(line -> line.on(date)).ifPresent(open::add);
            Optional.ofNullable(change.after()).ifPresent(taken::add);
          }
        });
    if (!editsOn(date).isEmpty()) {
      Set<DatedDuty> duties = new LinkedHashSet<>(dutiesOn(date));
      open.retainAll(duties);
      published.dutiesOn(date).forEach(duties::remove);
      open.addAll(duties);
    }
    taken.forEach(open::remove);
    return open.stream()
        .sorted(
            Comparator.comparingInt((DatedDuty one) -> one.duty().start())
                .thenComparing(one -> one.duty().id()))
        .toList();
  }

  private Optional<Handover> lastHandover(Line line, LocalDate date) {
    Handover last = null;
    for (Handover handover : handoversOf(line)) {
      last = handover.dates().contains(date) ? handover : last;
    }
    return Optional.ofNullable(last);
  }

  private List<Handover> handoversOf(Line line) {
    return handoversOfLines.getOrDefault(line.number(), List.of());
  }
}
