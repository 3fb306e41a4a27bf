package org.cuadrante.depot.patterns;

import static java.util.stream.Collectors.toCollection;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.ChangeLog;
import org.cuadrante.depot.settings.RuleBook;
import org.cuadrante.depot.store.Depot;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.depot.store.StoredPattern;
import org.cuadrante.depot.store.StoredRules;
import org.cuadrante.model.Limits;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.RestRatio;
import org.cuadrante.model.check.PatternCheck;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** Keeps each depot's patterns. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class Patterns {
  @PersistenceContext private EntityManager entities;
  @Inject private DepotStore store;
  @Inject private ChangeLog log;
  @Inject private Event<PatternsLeaving> departures;

  public List<PatternEntry> of(long depotId) {
    store.readable(depotId);
    return entries(depotId);
  }

  /** Adds patterns, all or none. */
  public void add(long depotId, List<Pattern> patterns) {
    add(store.editable(depotId), patterns);
  }

  public void update(long depotId, PatternEntry seen, Pattern pattern) {
    Depot depot = store.editable(depotId);
    StoredPattern stored = current(depotId, seen);
    List<Pattern> others =
        entries(depotId).stream()
            .filter(entry -> entry.id() != seen.id())
            .map(PatternEntry::pattern)
            .toList();
    requireSound(depot, List.of(pattern), others);
    if (!stored.toPattern().id().equals(pattern.id())) {
      departures.fire(new PatternsLeaving(depotId, List.of(stored.toPattern().id())));
    }
    log.record(
        "pattern.changed",
        depotId,
        pattern.id(),
        describe(List.of(stored.toPattern())),
        describe(List.of(pattern)));
    stored.set(pattern);
  }

  /** Past runs and published versions keep their own copy of it. */
  public void remove(long depotId, PatternEntry seen) {
    store.editable(depotId);
    StoredPattern stored = current(depotId, seen);
    departures.fire(new PatternsLeaving(depotId, List.of(stored.toPattern().id())));
    log.record(
        "pattern.removed",
        depotId,
        stored.toPattern().id(),
        describe(List.of(stored.toPattern())),
        List.of());
    entities.remove(stored);
  }

  /** Adds the weekly rotations of a pattern that the depot lacks, and says how many those were. */
  public int addRotations(long depotId, PatternEntry seen) {
    Depot depot = store.editable(depotId);
    List<Pattern> missing =
        Rotations.missing(
            current(depotId, seen).toPattern(),
            entries(depotId).stream().map(PatternEntry::pattern).toList());
    add(depot, missing);
    return missing.size();
  }

  /**
   * Puts other patterns in place of all that the manager saw. If they all rest alike, that becomes
   * the depot's rest ratio.
   */
  public void replace(long depotId, List<PatternEntry> seen, List<Pattern> patterns) {
    Depot depot = store.editable(depotId);
    if (!entries(depotId).equals(seen)) {
      throw new ConflictException();
    }
    departures.fire(
        new PatternsLeaving(depotId, seen.stream().map(entry -> entry.pattern().id()).toList()));
    log.record(
        "pattern.removed",
        depotId,
        depot.name(),
        describe(seen.stream().map(PatternEntry::pattern).toList()),
        List.of());
    store.patterns(depotId).forEach(entities::remove);
    entities.flush();
    add(depot, patterns);
    List<RestRatio> ratios =
        patterns.stream()
            .map(pattern -> pattern.restRatio(depot.settings().shifts().size()))
            .distinct()
            .toList();
    if (ratios.size() == 1) {
      changeRules(depot, book -> book.withRestRatio(ratios.get(0)));
    }
  }

  /**
   * Stores generated patterns, and makes what they promise to regulars the depot's rule, so that it
   * holds for the relief too.
   *
   * @param replacing whether they take the place of those that the manager saw, or join them
   * @return how many patterns were stored
   */
  public int adopt(
      long depotId,
      List<PatternEntry> seen,
      List<Pattern> generated,
      PatternWishes wishes,
      boolean replacing) {
    Depot depot = store.editable(depotId);
    changeRules(depot, book -> book.withRules(wishes.promisedIn(book.rules())));
    if (replacing) {
      replace(depotId, seen, generated);
      return generated.size();
    }
    List<Pattern> kept = entries(depotId).stream().map(PatternEntry::pattern).toList();
    // Fewer days in a row must not leave the depot with a pattern that blocks every plan.
    requireSound(depot, kept, List.of());
    List<Pattern> added = Rotations.added(generated, kept);
    add(depot, added);
    return added.size();
  }

  private void changeRules(Depot depot, UnaryOperator<RuleBook> change) {
    StoredRules rules = store.rules(depot.id());
    RuleBook before = rules.toRuleBook();
    RuleBook after = change.apply(before);
    if (!after.equals(before)) {
      rules.set(after);
      log.record(
          "rules.changed",
          depot.id(),
          depot.name(),
          before.describe(depot.settings()),
          after.describe(depot.settings()));
    }
  }

  private void add(Depot depot, List<Pattern> patterns) {
    requireSound(depot, patterns, entries(depot.id()).stream().map(PatternEntry::pattern).toList());
    patterns.forEach(pattern -> entities.persist(new StoredPattern(depot.id(), pattern)));
    log.record("pattern.added", depot.id(), depot.name(), List.of(), describe(patterns));
  }

  private void requireSound(Depot depot, List<Pattern> patterns, List<Pattern> others) {
    if (patterns.size() + others.size() > Limits.PATTERNS) {
      throw new InvalidInputException(
          Message.of("patterns.error.tooMany", patterns.size() + others.size(), Limits.PATTERNS));
    }
    SortedSet<LocalDate> horizon =
        new TreeSet<>(store.calendar(depot.id()).toCalendar(store.periodTypes(depot.id())).dates());
    int daysInARow = store.rules(depot.id()).toRuleBook().rules().maxConsecutiveDays();
    Set<String> names = others.stream().map(Pattern::id).collect(toCollection(HashSet::new));
    for (Pattern pattern : patterns) {
      InvalidInputException.throwIfAny(PatternCheck.problems(pattern, depot.settings().shifts()));
      List<Message> problems = new ArrayList<>();
      if (!names.add(pattern.id())) {
        problems.add(Message.of("patterns.error.taken"));
      }
      if (pattern.cycle().chars().allMatch(day -> day == Pattern.OFF)) {
        problems.add(Message.of("patterns.error.idle"));
      }
      PatternCheck.tooManyDaysInARow(pattern, horizon, daysInARow).ifPresent(problems::add);
      InvalidInputException.throwIfAny(
          problems.stream()
              .map(problem -> problem.at(Message.of("scenario.place.pattern", pattern.id())))
              .toList());
    }
  }

  /** A pattern that is gone was removed by somebody else, which is a conflict like any other. */
  private StoredPattern current(long depotId, PatternEntry seen) {
    StoredPattern stored =
        store.patterns(depotId).stream()
            .filter(pattern -> pattern.id() == seen.id())
            .findFirst()
            .orElseThrow(ConflictException::new);
    stored.requireVersion(seen.version());
    return stored;
  }

  private List<PatternEntry> entries(long depotId) {
    return store.patterns(depotId).stream()
        .map(stored -> new PatternEntry(stored.id(), stored.version(), stored.toPattern()))
        .toList();
  }

  private static List<String> describe(List<Pattern> patterns) {
    return patterns.stream()
        .map(pattern -> pattern.id() + ": " + pattern.cycle() + " from " + pattern.anchor())
        .toList();
  }
}
