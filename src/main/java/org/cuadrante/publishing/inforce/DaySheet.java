package org.cuadrante.publishing.inforce;

import static java.util.Comparator.comparingInt;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cuadrante.model.Assignment;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.Line;
import org.cuadrante.publishing.roster.AmendedVersion;
import org.cuadrante.publishing.roster.DutyEdit;
import org.cuadrante.publishing.roster.FrozenVersion;
import org.cuadrante.publishing.roster.NamedDriver;
import org.jspecify.annotations.Nullable;

/**
 * Who drives what on one date, and what has no driver.
 *
 * @param version the number of the version in force
 * @param rows every duty of the date, in order of start
 * @param cancelled the duties that were published or added, and are not driven after all
 * @param onLeave those whose annual leave includes the date
 */
public record DaySheet(
    LocalDate date,
    int version,
    boolean holiday,
    List<Row> rows,
    List<DatedDuty> cancelled,
    List<NamedDriver> onLeave)
    implements Serializable {

  /**
   * One duty and its driver, if it has one.
   *
   * @param line the line that it was published on; none for a duty that was added
   * @param holder who holds that line on this date; none if it is vacant
   * @param recorded whether its times are those that were really driven
   */
  public record Row(
      DatedDuty duty,
      @Nullable Integer line,
      @Nullable NamedDriver holder,
      @Nullable NamedDriver driver,
      boolean recorded)
      implements Serializable {

    /** Whether somebody other than the holder has it, or it has lost its driver. */
    public boolean amended() {
      return holder == null ? driver != null : driver == null || driver.id() != holder.id();
    }

    public boolean extra() {
      return line == null;
    }

    public boolean changed() {
      return amended() || extra() || recorded;
    }
  }

  public DaySheet {
    rows = List.copyOf(rows);
    cancelled = List.copyOf(cancelled);
    onLeave = List.copyOf(onLeave);
  }

  static DaySheet of(AmendedVersion version, LocalDate date, UnaryOperator<NamedDriver> naming) {
    FrozenVersion published = version.published();
    Map<DatedDuty, NamedDriver> drivers = version.driversOn(date);
    Map<Assignment, Line> lines = new HashMap<>();
    published
        .roster()
        .lines()
        .forEach(line -> line.on(date).ifPresent(duty -> lines.put(duty.assignment(), line)));
    List<DatedDuty> duties = version.dutiesOn(date);
    List<Row> rows = new ArrayList<>();
    for (DatedDuty duty : duties) {
      Optional<Line> line = Optional.ofNullable(lines.get(duty.assignment()));
      rows.add(
          new Row(
              duty,
              line.map(Line::number).orElse(null),
              line.flatMap(held -> version.holderOf(held, date)).map(naming).orElse(null),
              Optional.ofNullable(drivers.get(duty)).map(naming).orElse(null),
              version.isRecorded(duty)));
    }
    rows.sort(
        comparingInt((Row row) -> row.duty().duty().start())
            .thenComparing(row -> row.duty().duty().id()));
    return new DaySheet(
        date,
        published.number(),
        published.scenario().isHoliday(date),
        rows,
        version.editsOn(date).stream()
            .filter(edit -> edit.kind() == DutyEdit.Kind.CANCELLED)
            .map(DutyEdit::duty)
            .filter(duty -> DutyEdit.counterpart(duty, duties).isEmpty())
            .distinct()
            .toList(),
        version.drivers().stream()
            .filter(driver -> version.onLeave(driver.id(), date))
            .map(naming)
            .toList());
  }

  public List<Row> driven() {
    return rows.stream().filter(row -> row.driver() != null).toList();
  }

  public List<Row> withoutDriver() {
    return rows.stream().filter(row -> row.driver() == null).toList();
  }

  /** The duties that have a driver, and are other than they were planned. */
  public List<Row> changed() {
    return rows.stream().filter(row -> row.driver() != null && row.changed()).toList();
  }
}
