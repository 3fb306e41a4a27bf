package org.cuadrante.publishing.cover;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.roster.NamedDriver;

/**
 * Who can be asked to drive.
 *
 * @param staff those who have not left, the most senior first
 * @param absences the dates on which each is away, by driver id
 */
public record Workforce(List<NamedDriver> staff, Map<Long, List<DateRange>> absences) {

  public Workforce {
    staff = List.copyOf(staff);
    absences = Map.copyOf(absences);
  }

  public NamedDriver member(long driverId) {
    return staff.stream()
        .filter(driver -> driver.id() == driverId)
        .findFirst()
        .orElseThrow(() -> new InvalidInputException(Message.of("amend.notOnStaff")));
  }

  public List<DateRange> absencesOf(long driverId) {
    return absences.getOrDefault(driverId, List.of());
  }

  Workforce withAbsence(long driverId, DateRange dates) {
    return with(driverId, Stream.concat(absencesOf(driverId).stream(), Stream.of(dates)));
  }

  Workforce withReturn(long driverId, LocalDate back) {
    return with(
        driverId,
        absencesOf(driverId).stream()
            .filter(away -> !away.first().equals(back))
            .map(
                away ->
                    away.contains(back) ? new DateRange(away.first(), back.minusDays(1)) : away));
  }

  private Workforce with(long driverId, Stream<DateRange> away) {
    Map<Long, List<DateRange>> all = new HashMap<>(absences);
    all.put(driverId, away.toList());
    return new Workforce(staff, all);
  }

  public boolean absent(long driverId, LocalDate date) {
    return absences.containsKey(driverId)
        && absencesOf(driverId).stream().anyMatch(dates -> dates.contains(date));
  }
}
