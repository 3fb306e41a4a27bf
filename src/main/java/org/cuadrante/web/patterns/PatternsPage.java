package org.cuadrante.web.patterns;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.cuadrante.depot.DepotContents;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.patterns.PatternEntry;
import org.cuadrante.depot.patterns.Patterns;
import org.cuadrante.depot.readiness.Finding;
import org.cuadrante.depot.readiness.Readiness;
import org.cuadrante.depot.readiness.Step;
import org.cuadrante.model.text.Message;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Feedback;

/** Lists a depot's patterns as strips, under what they supply on each day of the week. */
@Named
@ViewScoped
public class PatternsPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private Patterns patterns;
  @Inject private Depots depots;
  @Inject private CurrentDepot current;
  @Inject private Feedback feedback;
  private List<PatternEntry> entries;
  private List<Strip> strips;
  private CoverChart cover;
  private List<Finding> findings;

  @PostConstruct
  void open() {
    entries = patterns.of(current.getId());
    DepotContents depot = depots.contents(current.getId());
    strips = Strip.of(entries.stream().map(PatternEntry::pattern).toList(), depot);
    cover = CoverChart.of(depot.draft());
    findings = Readiness.of(depot).about(Step.PATTERNS);
  }

  public long idAt(int index) {
    return entries.get(index).id();
  }

  public void addRotations(int index) {
    change(
        () ->
            feedback.done(
                Message.of(
                    "patterns.added", patterns.addRotations(current.getId(), entries.get(index)))));
  }

  public void delete(int index) {
    change(
        () -> {
          patterns.remove(current.getId(), entries.get(index));
          feedback.done(Message.of("patterns.deleted", entries.get(index).pattern().id()));
        });
  }

  private void change(Runnable change) {
    if (feedback.attempt(change)) {
      Address.goTo("depot/patterns.xhtml?depot=%s", current.getId());
    }
  }

  public List<Strip> getStrips() {
    return strips;
  }

  public CoverChart getCover() {
    return cover;
  }

  public List<Finding> getFindings() {
    return findings;
  }
}
