package org.cuadrante.depot.readiness;

import static java.util.Comparator.comparing;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.cuadrante.depot.DepotContents;
import org.cuadrante.model.Scenario;

/** Everything that blocks a depot's next solve or will hurt its plan, with what blocks first. */
public record Readiness(List<Finding> findings) implements Serializable {
  public Readiness {
    findings =
        findings.stream()
            .sorted(comparing((Finding finding) -> !finding.blocks()).thenComparing(Finding::step))
            .toList();
  }

  public static Readiness of(DepotContents depot) {
    Scenario draft = depot.draft();
    List<Finding> findings = new ArrayList<>(Blockers.of(depot, draft));
    if (depot.sizing().isPresent()) {
      findings.addAll(new CalendarWarnings(depot, draft).all());
      findings.addAll(new DutyWarnings(draft).all());
      findings.addAll(new PatternWarnings(draft).all());
    }
    return new Readiness(findings);
  }

  public boolean canSolve() {
    return blocking().isEmpty();
  }

  public List<Finding> blocking() {
    return findings.stream().filter(Finding::blocks).toList();
  }

  public List<Finding> hurting() {
    return findings.stream().filter(finding -> !finding.blocks()).toList();
  }

  public List<Finding> about(Step step) {
    return findings.stream().filter(finding -> finding.step() == step).toList();
  }
}
