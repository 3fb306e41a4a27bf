package org.cuadrante.depot.staff;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.cuadrante.depot.store.DepotStore;

/** Reads a depot's staff for a service that has checked its caller. It checks nothing itself. */
@ApplicationScoped
public class StaffList {

  @Inject private Clock clock;
  @PersistenceContext private EntityManager entities;
  @Inject private DepotStore depots;

  /** Everybody, those who have left included, the most senior first. */
  public List<StaffMember> of(long depotId) {
    return read(depotId, members(""));
  }

  /** The same for only some of them, by id. */
  public List<StaffMember> among(long depotId, Collection<Long> ids) {
    return ids.isEmpty()
        ? List.of()
        : read(depotId, members(" and d.id in :ids").setParameter("ids", ids));
  }

  /**
   * Selects values and not entities. Every later query of the transaction would check each of a
   * thousand entities for changes.
   */
  private TypedQuery<StaffMember> members(String condition) {
    return entities.createQuery(
        "select new org.cuadrante.depot.staff.StaffMember(d.id, d.staffNumber, d.name,"
            + " d.seniority, d.homePlace, d.preference, d.active, d.version, d.phone, d.joinedOn,"
            + " d.lastDay, d.email) from Driver d where d.depotId = :depot"
            + condition
            + " order by d.seniority, d.id",
        StaffMember.class);
  }

  private List<StaffMember> read(long depotId, TypedQuery<StaffMember> members) {
    LocalDate today = LocalDate.now(clock.withZone(depots.find(depotId).settings().timeZone()));
    return members.setParameter("depot", depotId).getResultList().stream()
        .map(member -> member.asOf(today))
        .toList();
  }

  List<Driver> drivers(long depotId) {
    return entities
        .createQuery(
            "select d from Driver d where d.depotId = :depot order by d.seniority, d.id",
            Driver.class)
        .setParameter("depot", depotId)
        .getResultList();
  }
}
