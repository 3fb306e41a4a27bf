package org.cuadrante.depot.duties;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.ChangeLog;
import org.cuadrante.depot.store.Depot;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.StoredPeriodType;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** A depot's kinds of day, such as "winter Saturday", each with its duties. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class PeriodTypes {
  @PersistenceContext private EntityManager entities;
  @Inject private DepotStore store;
  @Inject private DutyStore duties;
  @Inject private ChangeLog log;
  @Inject private Event<TypeRenamed> renamings;

  public List<TypeEntry> of(long depotId) {
    store.readable(depotId);
    return duties.types(depotId);
  }

  public long add(long depotId, TypeDetails details) {
    return duties.create(store.editable(depotId), details).id();
  }

  /** A type that the calendar uses keeps its shift. */
  public void change(long depotId, TypeEntry seen, TypeDetails details) {
    Depot depot = store.editable(depotId);
    StoredPeriodType type = duties.type(depotId, seen.id());
    type.requireVersion(seen.version());
    DutyStore.requireSound(
        details,
        type.name(),
        depot.settings().shifts(),
        store.periodTypes(depotId).stream().filter(other -> other.id() != type.id()).toList());
    if (details.shift() != type.shift()) {
      requireUnused(type, "duties.error.shiftInUse");
    }
    if (!details.name().equals(type.name())) {
      renamings.fire(new TypeRenamed(depotId, type.name(), details.name()));
    }
    type.rename(details.name());
    type.setShift(details.shift());
    type.setHoliday(details.holiday());
    log.record(
        "periodType.changed",
        depotId,
        details.name(),
        seen.details().describe(),
        details.describe());
  }

  /** Deletes a type with its duties, unless the calendar uses it. */
  public void delete(long depotId, TypeEntry seen) {
    Depot depot = store.editable(depotId);
    StoredPeriodType type = duties.type(depotId, seen.id());
    type.requireVersion(seen.version());
    requireUnused(type, "duties.error.typeInUse");
    duties.apply(depot, "duties.deleted", List.of(TypeChange.replacing(seen, List.of())));
    entities.remove(type);
    log.record("periodType.deleted", depotId, type.name(), seen.details().describe(), List.of());
  }

  private void requireUnused(StoredPeriodType type, String refusalKey) {
    List<Message> uses = store.usesOf(type);
    if (!uses.isEmpty()) {
      throw new InvalidInputException(Message.of(refusalKey, type.name(), uses));
    }
  }
}
