package org.cuadrante.depot.patterns;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Sizing;

/**
 * Drivers needed in one shift of one day of the week, beside those that the patterns put to work.
 * The numbers are averages over the horizon, leaving out holidays.
 *
 * @param spreadEvenly at work if the whole headcount were shared equally among the patterns
 * @param atMost at work if everybody had the pattern that works this day most often
 * @param fallsShort whether the day could not be covered, relief included, with all the regulars
 *     that the duties otherwise allow
 */
public record WeekdayCover(
    DayOfWeek day,
    char shift,
    double needed,
    double spreadEvenly,
    double atMost,
    boolean fallsShort)
    implements Serializable {

  /** For each day from Monday on, each of its shifts. */
  public static List<WeekdayCover> of(Scenario scenario) {
    Optional<Sizing> sizing =
        scenario.dates().isEmpty() ? Optional.empty() : Optional.of(Sizing.of(scenario));
    int drivers = sizing.map(Sizing::drivers).orElse(0);
    int regulars = sizing.map(Sizing::mostRegulars).orElse(0);
    List<WeekdayCover> week = new ArrayList<>();
    for (DayOfWeek day : DayOfWeek.values()) {
      List<LocalDate> dates = ordinary(scenario, day);
      for (char shift : scenario.shifts()) {
        double needed =
            dates.stream()
                .mapToInt(
                    date ->
                        scenario
                            .typesOn(date)
                            .get(scenario.shifts().indexOf(shift))
                            .duties()
                            .size())
                .average()
                .orElse(0);
        DoubleSummaryStatistics shares =
            scenario.patterns().stream()
                .mapToDouble(
                    pattern ->
                        dates.stream()
                            .mapToInt(date -> pattern.shiftOn(date) == shift ? 1 : 0)
                            .average()
                            .orElse(0))
                .summaryStatistics();
        double most = Math.max(0, shares.getMax());
        boolean fallsShort = Math.round(regulars * most + drivers - regulars) < Math.round(needed);
        week.add(
            new WeekdayCover(
                day, shift, needed, drivers * shares.getAverage(), drivers * most, fallsShort));
      }
    }
    return week;
  }

  /** A day of the week that only ever has a holiday's service is judged by that. */
  private static List<LocalDate> ordinary(Scenario scenario, DayOfWeek day) {
    List<LocalDate> all =
        scenario.dates().stream().filter(date -> date.getDayOfWeek() == day).toList();
    List<LocalDate> ordinary = all.stream().filter(date -> !scenario.isHoliday(date)).toList();
    return ordinary.isEmpty() ? all : ordinary;
  }
}
