package org.cuadrante.web.roster;

import static java.util.Comparator.comparing;

import java.util.List;
import org.cuadrante.model.FairShare;
import org.cuadrante.model.Line;
import org.cuadrante.model.LineKind;
import org.cuadrante.model.Roster;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.Totals;
import org.jspecify.annotations.Nullable;

/** Every driver's hours as a bar above or below the fair share, and the same in figures. */
public final class HoursChart {

  /** Bars shorter than this are not blown up to fill the chart. */
  private static final int LEAST_REACH_MINUTES = 60;

  /** One driver's bar. Its size is a percentage of the chart's reach. */
  public record Bar(int number, boolean relief, long deviation, long size) {}

  /** One driver's hours and holidays. They are counted only when the row is shown or sorted. */
  public final class Row {

    private final NamedLine line;
    private @Nullable Totals totals;

    private Row(NamedLine line) {
      this.line = line;
    }

    public NamedLine getLine() {
      return line;
    }

    public Totals getTotals() {
      if (totals == null) {
        totals = Totals.of(roster, line.line());
      }
      return totals;
    }

    public long getDeviation() {
      return deviation(line.line());
    }
  }

  private final Roster roster;
  private final FairShare fairShare;
  private final long reach;
  private final List<Bar> bars;
  private final List<Row> rows;

  HoursChart(Roster roster, List<NamedLine> lines) {
    this.roster = roster;
    fairShare = Sizing.of(roster.scenario()).fairShare();
    reach =
        roster.lines().stream()
            .mapToLong(line -> Math.abs(deviation(line)))
            .reduce(LEAST_REACH_MINUTES, Math::max);
    bars =
        roster.lines().stream()
            .map(this::bar)
            .sorted(comparing(Bar::relief).thenComparingLong(Bar::deviation))
            .toList();
    rows = lines.stream().map(line -> new Row(line)).toList();
  }

  public long getFairShare() {
    return fairShare.minutes();
  }

  /** How many minutes the chart shows on each side of the fair share. */
  public long getReach() {
    return reach;
  }

  /**
   * Regular or rotating drivers and then relief drivers, each from the fewest hours to the most.
   */
  public List<Bar> getBars() {
    return bars;
  }

  public List<Row> getRows() {
    return rows;
  }

  /** A part-timer is measured against their own share. */
  private long deviation(Line line) {
    return line.work() - fairShare.times(roster.shareOf(line)).minutes();
  }

  private Bar bar(Line line) {
    long deviation = deviation(line);
    return new Bar(
        line.number(),
        line.kind() instanceof LineKind.Relief,
        deviation,
        Math.round(100.0 * Math.abs(deviation) / reach));
  }
}
