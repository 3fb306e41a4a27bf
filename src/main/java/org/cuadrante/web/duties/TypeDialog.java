package org.cuadrante.web.duties;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Optional;
import org.cuadrante.depot.duties.Duties;
import org.cuadrante.depot.duties.PeriodTypes;
import org.cuadrante.depot.duties.TypeDetails;
import org.cuadrante.depot.duties.TypeEntry;
import org.cuadrante.formats.duties.DayName;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.text.Message;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Feedback;
import org.jspecify.annotations.Nullable;

/** Adds, changes or deletes a period type, or fills it from another. */
@Named
@ViewScoped
public class TypeDialog implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private CurrentDepot depot;
  @Inject private DutiesPage page;
  @Inject private PeriodTypes types;
  @Inject private Duties duties;
  @Inject private Feedback feedback;

  private boolean stored;
  private String name = "";
  private String shift = "";
  private boolean holiday;
  private long sourceId;

  public void openNew() {
    show(false, new TypeDetails("", page.getShifts().get(0), false));
  }

  public void open() {
    show(true, page.shown().details());
  }

  /** A holiday most often runs as a Sunday does. */
  public void openCopy() {
    TypeDetails target = page.shown().details();
    sourceId =
        page.getSources().stream()
            .filter(
                source ->
                    target.holiday()
                        && source.details().shift() == target.shift()
                        && DayName.in(source.name()).equals(Optional.of(DayName.SUNDAY)))
            .mapToLong(TypeEntry::id)
            .findFirst()
            .orElse(0);
  }

  public void save() {
    TypeDetails details = new TypeDetails(Labels.tidy(name), shift.charAt(0), holiday);
    Runnable change =
        stored
            ? () -> types.change(depot.getId(), page.shown(), details)
            : () -> types.add(depot.getId(), details);
    finish("type:name", change, Message.of("duties.type.saved", details.name()), details.name());
  }

  public void delete() {
    finish(
        null,
        () -> types.delete(depot.getId(), page.shown()),
        Message.of("duties.type.deleted", page.shown().name()),
        "");
  }

  public void copy() {
    TypeEntry source =
        page.getSources().stream()
            .filter(type -> type.id() == sourceId)
            .findFirst()
            .orElseThrow(NotFoundException::new);
    finish(
        null,
        () -> duties.copy(depot.getId(), source, page.shown()),
        Message.of("duties.copy.done", source.entries().size(), source.name()),
        page.shown().name());
  }

  private void show(boolean exists, TypeDetails details) {
    stored = exists;
    name = details.name();
    shift = String.valueOf(details.shift());
    holiday = details.holiday();
  }

  private void finish(@Nullable String field, Runnable change, Message done, String typeToShow) {
    if (feedback.attempt(field, change)) {
      feedback.done(done);
      Address.goTo("depot/duties.xhtml?depot=%s&type=%s", depot.getId(), typeToShow);
    }
  }

  public boolean isStored() {
    return stored;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getShift() {
    return shift;
  }

  public void setShift(String shift) {
    this.shift = shift;
  }

  public boolean isHoliday() {
    return holiday;
  }

  public void setHoliday(boolean holiday) {
    this.holiday = holiday;
  }

  public long getSourceId() {
    return sourceId;
  }

  public void setSourceId(long sourceId) {
    this.sourceId = sourceId;
  }
}
