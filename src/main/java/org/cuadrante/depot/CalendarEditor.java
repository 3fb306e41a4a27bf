package org.cuadrante.depot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.cuadrante.depot.calendar.ServiceCalendar;
import org.cuadrante.depot.leave.LeaveBook;
import org.cuadrante.depot.settings.RuleBook;
import org.cuadrante.depot.store.Depot;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.StoredLeave;
import org.cuadrante.depot.store.StoredRules;
import org.cuadrante.model.text.Message;

/** Carries a change of a depot's calendar through its stored terms and leave. */
@ApplicationScoped
public class CalendarEditor {
  @Inject private DepotStore store;
  @Inject private ChangeLog log;

  /**
   * Stores a sound calendar in a depot that the caller has locked, and returns what the manager
   * should be told of its terms and leave.
   */
  public List<Message> replace(
      Depot depot, String action, ServiceCalendar before, ServiceCalendar after) {
    long id = depot.id();
    store.calendar(id).set(after, store.periodTypes(id));
    log.record(action, id, depot.name(), before.describe(), after.describe());

    StoredRules storedRules = store.rules(id);
    StoredLeave storedLeave = store.leave(id);
    RuleBook rules = storedRules.toRuleBook();
    LeaveBook leave = storedLeave.toLeaveBook();
    Carryover carried = Carryover.of(rules.terms(), leave, before, after);
    RuleBook carriedRules = rules.withTerms(carried.terms());
    storedRules.set(carriedRules);
    log.record(
        "rules.changed",
        id,
        depot.name(),
        rules.describe(depot.settings()),
        carriedRules.describe(depot.settings()));
    storedLeave.set(carried.leave());
    log.record("leave.changed", id, depot.name(), leave.describe(), carried.leave().describe());
    return carried.notes();
  }
}
