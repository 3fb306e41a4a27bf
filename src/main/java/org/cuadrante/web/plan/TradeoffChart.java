package org.cuadrante.web.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cuadrante.model.PlanSummary;
import org.cuadrante.planning.RunSummary;

/** Places the points of a trade-off, and round ticks for its axes, in a drawing of 900 by 380. */
public final class TradeoffChart {

  private static final int LEFT = 80;
  private static final int RIGHT = 870;
  private static final int TOP = 20;
  private static final int BOTTOM = 320;
  private static final int TICKS = 6;

  /** One plan, and where it is drawn. */
  public record Point(RunSummary run, long x, long y) {}

  /** A value on an axis (regulars, or minutes), and where it is drawn along that axis. */
  public record Tick(long value, long at) {}

  private final List<Point> points;
  private final List<Tick> regularTicks;
  private final List<Tick> deviationTicks;

  TradeoffChart(List<RunSummary> runs) {
    List<PlanSummary> plans = runs.stream().map(run -> requireNonNull(run.plan())).toList();
    Axis regulars =
        Axis.reaching(
            plans.stream().mapToLong(PlanSummary::regulars).max().orElse(1), 1, LEFT, RIGHT);
    long worst =
        plans.stream()
            .mapToLong(plan -> plan.worstDeviationMinutes().longValue() + 1)
            .max()
            .orElse(1);
    Axis minutes = Axis.reaching(worst, worst > 120 ? 60 : 1, BOTTOM, TOP);
    points =
        IntStream.range(0, runs.size())
            .mapToObj(
                i ->
                    new Point(
                        runs.get(i),
                        regulars.at(plans.get(i).regulars()),
                        minutes.at(plans.get(i).worstDeviationMinutes().doubleValue())))
            .toList();
    regularTicks = regulars.ticks();
    deviationTicks = minutes.ticks();
  }

  public List<Point> getPoints() {
    return points;
  }

  /** The points as an SVG polyline has them. */
  public String getLine() {
    return points.stream().map(point -> point.x() + "," + point.y()).collect(joining(" "));
  }

  public List<Tick> getRegularTicks() {
    return regularTicks;
  }

  public List<Tick> getDeviationTicks() {
    return deviationTicks;
  }

  private record Axis(long step, long most, int from, int to) {

    /** An axis from zero whose step is 1, 2 or 5 times a power of ten of its unit. */
    static Axis reaching(long largest, int unit, int from, int to) {
      long step =
          LongStream.iterate(unit, power -> power * 10)
              .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
              .filter(candidate -> candidate * TICKS >= largest)
              .findFirst()
              .orElseThrow();
      return new Axis(step, Math.max(1, (largest + step - 1) / step) * step, from, to);
    }

    long at(double value) {
      return Math.round(from + (to - from) * value / most);
    }

    List<Tick> ticks() {
      return LongStream.rangeClosed(0, most / step)
          .map(i -> i * step)
          .mapToObj(value -> new Tick(value, at((double) value)))
          .toList();
    }
  }
}
