package org.cuadrante.depot;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.settings.FieldProblem;
import org.cuadrante.depot.settings.RuleBook;
import org.cuadrante.depot.store.Depot;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.StoredRules;
import org.cuadrante.model.text.InvalidInputException;

/** Keeps each depot's rules. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class RuleBooks {
  @Inject private DepotStore store;
  @Inject private ContentsStore contents;
  @Inject private ChangeLog log;

  public Versioned<RuleBook> of(long depotId) {
    store.readable(depotId);
    StoredRules stored = store.rules(depotId);
    return new Versioned<>(stored.toRuleBook(), stored.version());
  }

  /** Refuses rules that are out of range, or that the depot's duties and dates rule out. */
  public void save(long depotId, long version, RuleBook book) {
    Depot depot = store.editable(depotId);
    StoredRules stored = store.rules(depotId);
    stored.requireVersion(version);
    InvalidInputException.throwIfAny(FieldProblem.messages(contents.read(depot).problemsOf(book)));
    log.record(
        "rules.changed",
        depotId,
        depot.name(),
        stored.toRuleBook().describe(depot.settings()),
        book.describe(depot.settings()));
    stored.set(book);
  }
}
