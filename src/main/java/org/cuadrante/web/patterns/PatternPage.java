package org.cuadrante.web.patterns;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import org.cuadrante.depot.Calendars;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.patterns.PatternEntry;
import org.cuadrante.depot.patterns.PatternFigures;
import org.cuadrante.depot.patterns.Patterns;
import org.cuadrante.depot.settings.DepotSettings;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.check.PatternCheck;
import org.cuadrante.model.text.Message;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Feedback;
import org.jspecify.annotations.Nullable;

/** Paints the pattern that the address names, or else a new one that starts as Monday to Friday. */
@Named
@ViewScoped
public class PatternPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private Patterns patterns;
  @Inject private Depots depots;
  @Inject private Calendars calendars;
  @Inject private CurrentDepot current;
  @Inject private Feedback feedback;
  private DepotSettings settings;
  private @Nullable PatternEntry original;
  private String name = "";
  private LocalDate anchor;
  private String cycle;

  @PostConstruct
  void open() {
    settings = depots.settings(current.getId()).value();
    original =
        Address.optional("pattern", Long::valueOf)
            .map(
                id ->
                    patterns.of(current.getId()).stream()
                        .filter(entry -> entry.id() == id)
                        .findFirst()
                        .orElseThrow(NotFoundException::new))
            .orElse(null);
    if (original == null) {
      anchor =
          calendars
              .of(current.getId())
              .value()
              .horizon()
              .first()
              .with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
      cycle = settings.shifts().get(0).toString().repeat(5) + "..";
    } else {
      name = original.pattern().id();
      anchor = original.pattern().anchor();
      cycle = original.pattern().cycle();
    }
  }

  public boolean isNewPattern() {
    return original == null;
  }

  public String getShiftLetters() {
    return settings.shiftLetters();
  }

  /** The figures of what is painted, unless the cycle cannot be read. */
  public @Nullable PatternFigures getFigures() {
    return getProblems().isEmpty()
        ? PatternFigures.of(painted(name), settings.shifts().size())
        : null;
  }

  /** What is wrong with the cycle; the name is judged on saving. */
  public List<Message> getProblems() {
    return PatternCheck.problems(painted("painted"), settings.shifts());
  }

  public void save() {
    Pattern pattern = painted(name.strip());
    feedback.attempt(
        () -> {
          if (original == null) {
            patterns.add(current.getId(), List.of(pattern));
          } else {
            patterns.update(current.getId(), original, pattern);
          }
          feedback.done(Message.of("patterns.saved", pattern.id()));
          Address.goTo("depot/patterns.xhtml?depot=%s", current.getId());
        });
  }

  private Pattern painted(String id) {
    return new Pattern(id, anchor, cycle.replaceAll("\\s", ""));
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public LocalDate getAnchor() {
    return anchor;
  }

  public void setAnchor(LocalDate anchor) {
    this.anchor = anchor;
  }

  public String getCycle() {
    return cycle;
  }

  public void setCycle(String cycle) {
    this.cycle = cycle;
  }
}
