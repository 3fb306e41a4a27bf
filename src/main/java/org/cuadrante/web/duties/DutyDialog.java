package org.cuadrante.web.duties;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuadrante.depot.duties.Duties;
import org.cuadrante.depot.duties.DutyEntry;
import org.cuadrante.formats.duties.ServiceDay;
import org.cuadrante.model.Duty;
import org.cuadrante.model.text.Message;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Feedback;
import org.jspecify.annotations.Nullable;

/** Adds, changes or deletes one duty. */
@Named
@ViewScoped
public class DutyDialog implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private CurrentDepot depot;
  @Inject private DutiesPage page;
  @Inject private Duties duties;
  @Inject private Feedback feedback;

  private DutyForm form = new DutyForm(ServiceDay.USUAL);
  private @Nullable DutyEntry seen;

  public void openNew() {
    seen = null;
    form = new DutyForm(page.serviceDay());
    if (page.getPlaces().size() == 1) {
      form.getTyped().put("place", page.getPlaces().get(0).name());
    }
  }

  public void open(DutyEntry entry) {
    seen = entry;
    form = new DutyForm(page.serviceDay(), entry.duty());
  }

  public DutyForm getForm() {
    return form;
  }

  public boolean isStored() {
    return seen != null;
  }

  public void save() {
    Map<String, Message> problems = form.problems();
    problems.forEach((field, problem) -> feedback.problems("duty:" + field, List.of(problem)));
    if (problems.isEmpty()) {
      Duty duty = form.toDuty();
      DutyEntry entry = seen;
      finish(
          entry == null
              ? () -> duties.add(depot.getId(), page.shown().id(), duty)
              : () -> duties.change(depot.getId(), entry, duty),
          Message.of("duties.saved", duty.id()));
    }
  }

  public void delete() {
    DutyEntry entry = Optional.ofNullable(seen).orElseThrow(NotFoundException::new);
    finish(
        () -> duties.delete(depot.getId(), entry), Message.of("duties.deleted", entry.duty().id()));
  }

  private void finish(Runnable change, Message done) {
    if (feedback.attempt("duty:id", change)) {
      feedback.done(done);
      page.load();
    }
  }
}
