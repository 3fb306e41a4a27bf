package org.cuadrante.web.depot;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.cuadrante.depot.DepotContents;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.RuleBooks;
import org.cuadrante.depot.Versioned;
import org.cuadrante.depot.readiness.Finding;
import org.cuadrante.depot.readiness.Readiness;
import org.cuadrante.depot.settings.RuleBook;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Feedback;
import org.jspecify.annotations.Nullable;

/**
 * Edits the rules, and shows what each change would do to the depot's figures before it is saved.
 */
@Named
@ViewScoped
public class RulesPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private RuleBooks ruleBooks;
  @Inject private Depots depots;
  @Inject private CurrentDepot current;
  @Inject private Feedback feedback;
  private DepotContents depot;
  private long version;
  private RulesInput rules;
  private @Nullable Sizing sizing;
  private List<Message> problems = List.of();
  private List<Message> warnings = List.of();
  private boolean unsaved;

  @PostConstruct
  void open() {
    Versioned<RuleBook> stored = ruleBooks.of(current.getId());
    depot = depots.contents(current.getId()).withRuleBook(stored.value());
    version = stored.version();
    rules = new RulesInput(stored.value(), depot.settings().shifts().size());
  }

  /** Works the figures out for the rules as typed, each time that they are drawn. */
  public void preview() {
    try {
      RuleBook book = rules.toRuleBook();
      InvalidInputException.throwIfAny(book.problems());
      DepotContents changed = depot.withRuleBook(book);
      Readiness readiness = Readiness.of(changed);
      unsaved = !book.equals(depot.ruleBook());
      sizing = changed.tooFewDrivers().isPresent() ? null : changed.sizing().orElse(null);
      problems = readiness.blocking().stream().map(Finding::message).toList();
      warnings = readiness.hurting().stream().map(Finding::message).toList();
    } catch (InvalidInputException invalid) {
      sizing = null;
      problems = invalid.problems();
      warnings = List.of();
    }
  }

  public void save() {
    if (feedback.attempt(() -> ruleBooks.save(current.getId(), version, rules.toRuleBook()))) {
      feedback.done(Message.of("rules.saved"));
      Address.goTo("depot/rules.xhtml?depot=%s", current.getId());
    }
  }

  public RulesInput getRules() {
    return rules;
  }

  public @Nullable Sizing getSizing() {
    return sizing;
  }

  public List<Message> getProblems() {
    return problems;
  }

  public List<Message> getWarnings() {
    return warnings;
  }

  public boolean isUnsaved() {
    return unsaved;
  }
}
