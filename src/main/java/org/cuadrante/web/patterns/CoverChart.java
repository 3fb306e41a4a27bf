package org.cuadrante.web.patterns;

import java.io.Serializable;
import java.util.List;
import org.cuadrante.depot.patterns.WeekdayCover;
import org.cuadrante.model.Scenario;

/**
 * Drivers needed on each day of the week, beside those whom some patterns supply.
 *
 * @param tallest the number of drivers that fills a bar
 */
public record CoverChart(List<WeekdayCover> days, double tallest, boolean severalShifts)
    implements Serializable {
  static CoverChart of(Scenario draft) {
    List<WeekdayCover> days = WeekdayCover.of(draft);
    return new CoverChart(
        days,
        days.stream()
            .mapToDouble(day -> Math.max(day.needed(), day.spreadEvenly()))
            .reduce(1, Math::max),
        draft.shifts().size() > 1);
  }

  public long percent(double drivers) {
    return Math.round(100 * drivers / tallest);
  }

  public long rounded(double drivers) {
    return Math.round(drivers);
  }
}
