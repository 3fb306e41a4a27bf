package org.cuadrante.depot;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cuadrante.access.Permissions;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.calendar.ServiceCalendar;
import org.cuadrante.depot.settings.DepotSettings;
import org.cuadrante.depot.settings.Preset;
import org.cuadrante.depot.settings.RuleBook;
import org.cuadrante.depot.store.Depot;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.Place;
import org.cuadrante.depot.store.StoredRules;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.check.ScenarioCheck;
import org.cuadrante.model.text.InvalidInputException;

/** The depots: making, copying and archiving them, and freezing one into a scenario. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class Depots {
  @PersistenceContext private EntityManager entities;
  @Inject private Permissions permissions;
  @Inject private DepotStore store;
  @Inject private ContentsStore contents;
  @Inject private ShiftEditor shifts;
  @Inject private ChangeLog log;
  @Inject private Event<DepotCopied> copies;

  /** Those that the caller may read, by name, with the archived ones last. */
  public List<DepotSummary> list() {
    boolean all = permissions.readsEveryDepot();
    Set<Long> named = permissions.namedDepots();
    return entities
        .createQuery("select d from Depot d order by d.archived, lower(d.name), d.id", Depot.class)
        .getResultList()
        .stream()
        .filter(depot -> all || named.contains(depot.id()))
        .map(DepotSummary::of)
        .toList();
  }

  public DepotSummary find(long id) {
    return DepotSummary.of(store.readable(id));
  }

  /** While this number stays the same, so does the scenario. */
  public long revision(long id) {
    return store.readable(id).revision();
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

  /**
   * A new depot with the usual period types and rules, and a region's holidays unless it is empty.
   */
  @RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER})
  public long create(DepotSettings settings, DateRange horizon, String region, Locale locale) {
    return add("depot.created", blank(settings, horizon, region, locale), List.of());
  }

  /** The same, with the working time, terms and leave of {@link NewDepot#under} a preset. */
  @RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER})
  public long create(
      DepotSettings settings, DateRange horizon, String region, Preset preset, Locale locale) {
    return add(
        "depot.created",
        NewDepot.under(preset, blank(settings, horizon, region, locale), locale),
        List.of());
  }

  /** A depot to try changes on. Runs and published versions stay with the original. */
  @RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER})
  public long copy(long id, String name) {
    return copy(id, name, contents(id));
  }

  /** A copy whose calendar is a year later, with that year's public holidays, terms and leave. */
  @RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER})
  public long copyForNextYear(long id, String name, Locale locale) {
    DepotContents depot = contents(id);
    ServiceCalendar next = Calendars.sound(depot.calendar().nextYear());
    Carryover carried =
        Carryover.of(depot.ruleBook().terms(), depot.leave(), depot.calendar(), next);
    return copy(
        id,
        name,
        depot
            .withCalendar(Calendars.withPublicHolidays(next, next.holidays().region(), locale))
            .withRuleBook(depot.ruleBook().withTerms(carried.terms()))
            .withLeave(carried.leave()));
  }

  /** Refuses to remove a shift that still has duties, or that a pattern works. */
  public void change(long id, long version, DepotSettings settings) {
    Depot depot = store.editable(id);
    depot.requireVersion(version);
    InvalidInputException.throwIfAny(settings.problems());
    DepotSettings before = depot.settings();
    if (!before.shifts().equals(settings.shifts())) {
      shifts.change(id, contents.read(depot), settings.shifts());
    }
    depot.set(settings);
    log.record("depot.changed", id, settings.name(), before.describe(), settings.describe());
  }

  public void setArchived(long id, long version, boolean archived) {
    Depot depot = store.locked(id);
    depot.requireVersion(version);
    log.record(
        archived ? "depot.archived" : "depot.restored",
        id,
        depot.name(),
        List.of("Archived: " + depot.archived()),
        List.of("Archived: " + archived));
    depot.setArchived(archived);
  }

  public void setReliefMustFit(long id, boolean mustFit) {
    changeRules(id, book -> book.withRules(book.rules().withReliefMustFit(mustFit)));
  }

  public void setHeadcount(long id, int drivers) {
    changeRules(id, book -> book.withDrivers(drivers));
  }

  private void changeRules(long id, UnaryOperator<RuleBook> change) {
    Depot depot = store.editable(id);
    StoredRules stored = store.rules(id);
    RuleBook before = stored.toRuleBook();
    stored.set(change.apply(before));
    log.record(
        "rules.changed",
        id,
        depot.name(),
        before.describe(depot.settings()),
        stored.toRuleBook().describe(depot.settings()));
  }

  private static DepotContents blank(
      DepotSettings settings, DateRange horizon, String region, Locale locale) {
    InvalidInputException.throwIfAny(settings.problems());
    DepotContents depot = NewDepot.of(settings, horizon, locale);
    return depot.withCalendar(
        Calendars.withPublicHolidays(Calendars.sound(depot.calendar()), region, locale));
  }

  private long copy(long id, String name, DepotContents depot) {
    DepotSettings settings = depot.settings().named(name);
    InvalidInputException.throwIfAny(settings.problems());
    long copy = add("depot.copied", depot.withSettings(settings), store.places(id));
    entities.flush();
    copies.fire(new DepotCopied(id, copy));
    return copy;
  }

  private long add(String action, DepotContents depot, List<Place> places) {
    long id = contents.create(depot, places);
    permissions.grantToCaller(id);
    List<String> lines = new ArrayList<>(depot.settings().describe());
    lines.addAll(depot.ruleBook().describe(depot.settings()));
    depot
        .leave()
        .blocks()
        .forEach(
            block -> lines.add("Leave " + block.id() + ": " + block.turns().size() + " turns"));
    lines.add("Dates: " + depot.calendar().horizon());
    depot
        .periodTypes()
        .forEach(type -> lines.add(type.id() + ": " + type.duties().size() + " duties"));
    lines.add("Patterns: " + depot.patterns().size());
    lines.addAll(depot.rota().describe());
    log.record(action, id, depot.settings().name(), List.of(), lines);
    return id;
  }
}
