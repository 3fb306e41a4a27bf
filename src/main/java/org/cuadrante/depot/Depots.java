package org.cuadrante.depot;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cuadrante.access.Permissions;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.settings.DepotSettings;
import org.cuadrante.depot.settings.RuleBook;
import org.cuadrante.depot.store.Depot;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.Place;
import org.cuadrante.depot.store.StoredRules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.check.ScenarioCheck;

/** The depots: making, copying and archiving them, and freezing one into a scenario. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class Depots {
  @PersistenceContext private EntityManager entities;
  @Inject private Permissions permissions;
  @Inject private DepotStore store;
  @Inject private ContentsStore contents;
  @Inject private ChangeLog log;

  /** Those that the caller may read, by name, with the archived ones last. */
  public List<DepotSummary> list() {
    boolean all = permissions.readsEveryDepot();
    Set<Long> managed = permissions.managedDepots();
    return entities
        .createQuery("select d from Depot d order by d.archived, lower(d.name), d.id", Depot.class)
        .getResultList()
        .stream()
        .filter(depot -> all || managed.contains(depot.id()))
        .map(DepotSummary::of)
        .toList();
  }

  public DepotSummary find(long id) {
    return DepotSummary.of(store.readable(id));
  }

  public ZoneId timeZone(long id) {
    return store.readable(id).settings().timeZone();
  }

  public Versioned<DepotSettings> settings(long id) {
    Depot depot = store.readable(id);
    return new Versioned<>(depot.settings(), depot.version());
  }

  public DepotContents contents(long id) {
    return contents.read(store.readable(id));
  }

  /**
   * The depot's present data, or an {@link InvalidInputException} with what must be mended first.
   */
  public Scenario scenario(long id) {
    return contents(id).scenario();
  }

  @RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER})
  public long createFrom(Scenario scenario) {
    return createFrom(scenario, Locale.ENGLISH);
  }

  /** A new depot with a scenario's meaning. The seasons found in it are named in a language. */
  @RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER})
  public long createFrom(Scenario scenario, Locale locale) {
    return add(
        "depot.uploaded",
        DepotContents.of(ScenarioCheck.requireSound(scenario), locale),
        List.of());
  }

  public void setReliefMustFit(long id, boolean mustFit) {
    Depot depot = store.editable(id);
    StoredRules stored = store.rules(id);
    RuleBook before = stored.toRuleBook();
    stored.set(before.withRules(before.rules().withReliefMustFit(mustFit)));
    log.record(
        "rules.changed", id, depot.name(), before.describe(), stored.toRuleBook().describe());
  }

  private long add(String action, DepotContents depot, List<Place> places) {
    long id = contents.create(depot, places);
    permissions.grantToCaller(id);
    List<String> lines = new ArrayList<>(depot.settings().describe());
    lines.addAll(depot.ruleBook().describe());
    lines.add("Horizon: " + depot.calendar().horizon());
    depot
        .periodTypes()
        .forEach(type -> lines.add(type.id() + ": " + type.duties().size() + " duties"));
    lines.add("Patterns: " + depot.patterns().size());
    log.record(action, id, depot.settings().name(), List.of(), lines);
    return id;
  }
}
