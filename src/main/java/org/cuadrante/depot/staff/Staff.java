package org.cuadrante.depot.staff;

import static java.util.stream.Collectors.joining;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.DepotCopied;
import org.cuadrante.depot.places.PlaceRenamed;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.Place;
import org.cuadrante.model.Change;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.model.text.NotFoundException;

/** Keeps each depot's staff list. A driver who leaves is marked as such and never removed. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class Staff {

  @PersistenceContext private EntityManager entities;
  @Inject private DepotStore depots;
  @Inject private Event<Change> changes;
  @Inject private Event<DriverLeft> leavers;

  /** Everybody, those who have left included, the most senior first. */
  public List<StaffMember> of(long depotId) {
    depots.readable(depotId);
    return drivers(depotId).stream().map(Driver::member).toList();
  }

  public StaffMember find(long depotId, long driverId) {
    depots.readable(depotId);
    return driver(depotId, driverId).member();
  }

  /** The names of the depot's sign-on places, from which a home place is chosen. */
  public List<String> places(long depotId) {
    depots.readable(depotId);
    return depots.places(depotId).stream().map(Place::name).sorted().toList();
  }

  /** Returns the new driver's id. */
  public long add(long depotId, DriverDetails details) {
    depots.editable(depotId);
    InvalidInputException.throwIfAny(details.problems());
    requireFreeNumber(depotId, details);
    Driver driver = new Driver(depotId, details);
    entities.persist(driver);
    changes.fire(
        Change.of("driver.added", depotId, driver.member().label(), "", details.describe()));
    return driver.member().id();
  }

  public void update(long depotId, long driverId, long version, DriverDetails details) {
    Driver driver = toEdit(depotId, driverId, version);
    InvalidInputException.throwIfAny(details.problems());
    DriverDetails before = driver.member().details();
    if (before.equals(details)) {
      return;
    }
    if (!DriverDetails.key(before.staffNumber()).equals(DriverDetails.key(details.staffNumber()))) {
      requireFreeNumber(depotId, details);
    }
    amend(depotId, driver, details);
  }

  /** Records that a driver has left, or has come back. */
  public void setActive(long depotId, long driverId, long version, boolean active) {
    Driver driver = toEdit(depotId, driverId, version);
    StaffMember before = driver.member();
    if (before.active() != active) {
      driver.setActive(active);
      entities.flush();
      if (!active) {
        leavers.fire(new DriverLeft(driverId));
      }
      changes.fire(
          Change.of(
              active ? "driver.returned" : "driver.left",
              depotId,
              before.label(),
              status(!active),
              status(active)));
    }
  }

  /** A copy of a depot starts with those who are on the staff of the original. */
  public void follow(@Observes DepotCopied copy) {
    depots.editable(copy.to());
    List<StaffMember> members = of(copy.from()).stream().filter(StaffMember::active).toList();
    members.forEach(member -> entities.persist(new Driver(copy.to(), member.details())));
    if (!members.isEmpty()) {
      changes.fire(
          Change.of(
              "drivers.copied",
              copy.to(),
              members.size() + " drivers",
              "",
              members.stream().map(member -> member.details().describe()).collect(joining("\n"))));
    }
  }

  /** A home place follows its place into a new name, or into the place that it is merged with. */
  public void follow(@Observes PlaceRenamed place) {
    depots.editable(place.depotId());
    for (Driver driver : drivers(place.depotId())) {
      StaffMember member = driver.member();
      if (place.from().equals(member.homePlace())) {
        amend(place.depotId(), driver, member.details().at(place.to()));
      }
    }
  }

  private void amend(long depotId, Driver driver, DriverDetails details) {
    String before = driver.member().details().describe();
    driver.amend(details);
    entities.flush();
    changes.fire(
        Change.of("driver.changed", depotId, driver.member().label(), before, details.describe()));
  }

  private static String status(boolean active) {
    return active ? "on the staff" : "left";
  }

  private Driver toEdit(long depotId, long driverId, long version) {
    depots.editable(depotId);
    Driver driver = driver(depotId, driverId);
    if (driver.member().version() != version) {
      throw new ConflictException();
    }
    return driver;
  }

  private void requireFreeNumber(long depotId, DriverDetails details) {
    for (Driver driver : drivers(depotId)) {
      StaffMember other = driver.member();
      if (DriverDetails.key(other.staffNumber()).equals(DriverDetails.key(details.staffNumber()))) {
        throw new InvalidInputException(
            Message.of(
                other.active() ? "staff.numberTaken" : "staff.numberTakenByLeaver",
                other.staffNumber(),
                other.name()));
      }
    }
  }

  private Driver driver(long depotId, long driverId) {
    Driver driver = entities.find(Driver.class, driverId);
    if (driver == null || !driver.worksAt(depotId)) {
      throw new NotFoundException();
    }
    return driver;
  }

  private List<Driver> drivers(long depotId) {
    return entities
        .createQuery(
            "select d from Driver d where d.depotId = :depot order by d.seniority, d.id",
            Driver.class)
        .setParameter("depot", depotId)
        .getResultList();
  }
}
