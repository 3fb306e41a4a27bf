package org.cuadrante.publishing.cover;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.depot.staff.Employment;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.roster.NamedDriver;

/**
 * Who can be asked to drive.
 *
 * @param staff those who have not left, the most senior first
 * @param absences when each is away, by driver id
 * @param employment each one's dates of joining and leaving, by driver id, where any are known
 * @param conditions each one's contract and qualifications, by driver id, where they have any
 */
public record Workforce(
    List<NamedDriver> staff,
    Map<Long, List<Away>> absences,
    Map<Long, Employment> employment,
    Map<Long, DriverConditions> conditions,
    Volunteers volunteers) {

  public Workforce {
    staff = List.copyOf(staff);
    absences = Map.copyOf(absences);
    employment = Map.copyOf(employment);
    conditions = Map.copyOf(conditions);
  }

  /** A workforce of which nobody has a contract or a qualification. */
  public Workforce(
      List<NamedDriver> staff, Map<Long, List<Away>> absences, Map<Long, Employment> employment) {
    this(staff, absences, employment, Map.of());
  }

  /** A workforce of which nobody has offered extra work. */
  public Workforce(
      List<NamedDriver> staff,
      Map<Long, List<Away>> absences,
      Map<Long, Employment> employment,
      Map<Long, DriverConditions> conditions) {
    this(staff, absences, employment, conditions, Volunteers.NONE);
  }

  public NamedDriver member(long driverId) {
    return staff.stream()
        .filter(driver -> driver.id() == driverId)
        .findFirst()
        .orElseThrow(() -> new InvalidInputException(Message.of("amend.notOnStaff")));
  }

  Set<Long> staffIds() {
    return staff.stream().map(NamedDriver::id).collect(toSet());
  }

  public Employment employmentOf(long driverId) {
    return employment.getOrDefault(driverId, Employment.OPEN_ENDED);
  }

  public DriverConditions conditionsOf(long driverId) {
    return conditions.getOrDefault(driverId, DriverConditions.NONE);
  }

  public List<Away> absencesOf(long driverId) {
    return absences.getOrDefault(driverId, List.of());
  }

  /** Why the driver is away on this date, if they are. */
  public Optional<AbsenceKind> absence(long driverId, LocalDate date) {
    for (Away away : absencesOf(driverId)) {
      if (away.dates().contains(date)) {
        return Optional.of(away.kind());
      }
    }
    return Optional.empty();
  }

  public boolean absent(long driverId, LocalDate date) {
    return absence(driverId, date).isPresent();
  }

  Workforce withAbsence(long driverId, Away away) {
    return with(driverId, Stream.concat(absencesOf(driverId).stream(), Stream.of(away)));
  }

  Workforce withReturn(long driverId, LocalDate back) {
    return with(
        driverId,
        absencesOf(driverId).stream()
            .filter(away -> !away.dates().first().equals(back))
            .map(
                away ->
                    away.dates().contains(back)
                        ? new Away(
                            new DateRange(away.dates().first(), back.minusDays(1)), away.kind())
                        : away));
  }

  private Workforce with(long driverId, Stream<Away> away) {
    Map<Long, List<Away>> all = new HashMap<>(absences);
    all.put(driverId, away.toList());
    return new Workforce(staff, all, employment, conditions, volunteers);
  }
}
