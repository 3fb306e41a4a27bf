package org.cuadrante.publishing.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.publishing.cover.AbsenceRequest;

/** Keeps who is away, and when. */
@ApplicationScoped
public class AbsenceStore {

  @PersistenceContext private EntityManager entities;

  public void add(long depotId, AbsenceRequest request) {
    entities.persist(new Absence(depotId, request));
  }

  public Absence find(long depotId, long id) {
    return Optional.ofNullable(entities.find(Absence.class, id))
        .filter(absence -> absence.depotId() == depotId)
        .orElseThrow(NotFoundException::new);
  }

  /** Ends an absence on the day before this one, or removes it if no day of it is left. */
  public void end(Absence absence, LocalDate back) {
    if (back.isAfter(absence.dates().first())) {
      absence.endBefore(back);
    } else {
      entities.remove(absence);
    }
  }

  /** A depot's absences that last until this date or later, soonest first. */
  public List<Absence> since(long depotId, LocalDate date) {
    return entities
        .createQuery(
            "select a from Absence a where a.depotId = :depot and a.lastDate >= :date order by a.firstDate, a.id",
            Absence.class)
        .setParameter("depot", depotId)
        .setParameter("date", date)
        .getResultList();
  }

  public List<DateRange> datesOf(long driverId) {
    return entities
        .createQuery("select a from Absence a where a.driverId = :driver", Absence.class)
        .setParameter("driver", driverId)
        .getResultList()
        .stream()
        .map(Absence::dates)
        .toList();
  }

  /** The dates of all a depot's absences, by driver id. */
  Map<Long, List<DateRange>> byDriver(long depotId) {
    return entities
        .createQuery(
            "select a.driverId, a.firstDate, a.lastDate from Absence a where a.depotId = :depot",
            Tuple.class)
        .setParameter("depot", depotId)
        .getResultList()
        .stream()
        .collect(
            groupingBy(
                row -> row.get(0, Long.class),
                mapping(
                    row -> new DateRange(row.get(1, LocalDate.class), row.get(2, LocalDate.class)),
                    Collectors.toList())));
  }
}
