package org.cuadrante.web.plan;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.cuadrante.planning.RunSummary;
import org.cuadrante.planning.Runs;
import org.cuadrante.web.support.Feedback;

/** Renames the run being shown. */
@Named
@ViewScoped
public class RenameForm implements Serializable {

  private static final long serialVersionUID = 1L;

  @Inject private Runs runs;
  @Inject private CurrentRun run;
  @Inject private Feedback feedback;

  private String seenName;
  private String name;

  @PostConstruct
  void load() {
    seenName = run.getSummary().name();
    name = seenName;
  }

  public void save() {
    RunSummary shown = run.getSummary();
    if (feedback.attempt("rename:name", () -> runs.rename(shown.id(), seenName, name))) {
      CurrentRun.show(shown.depotId(), shown.id());
    }
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }
}
