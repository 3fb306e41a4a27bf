package org.cuadrante.web.publishing;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.cover.AbsenceKind;
import org.cuadrante.publishing.cover.AbsenceRequest;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.Feedback;
import org.jspecify.annotations.Nullable;

/** Asks who is away and when. */
@Named
@ViewScoped
public class AbsencePage implements Serializable {

  private static final long serialVersionUID = 1L;

  @Inject private ProposalStep step;
  @Inject private StaffChoices staff;
  @Inject private RosterWords rosterWords;
  @Inject private Feedback feedback;

  private @Nullable Long driverId;
  private LocalDate first;
  private LocalDate last;
  private AbsenceKind kind = AbsenceKind.SICKNESS;

  @PostConstruct
  void open() {
    driverId = Address.optional("driver", Long::valueOf).orElse(null);
    first = step.getDate();
    last = first;
  }

  public void propose() {
    feedback.attempt(
        "request:last",
        () -> {
          NamedDriver driver = staff.find(requireNonNull(driverId));
          DateRange dates = new DateRange(first, last);
          step.propose(
              new AbsenceRequest(driver.id(), dates, kind),
              Message.of("amend.absence.summary", driver.name(), rosterWords.range(dates)));
        });
  }

  public List<AbsenceKind> getKinds() {
    return List.of(AbsenceKind.values());
  }

  public @Nullable Long getDriverId() {
    return driverId;
  }

  public void setDriverId(@Nullable Long driverId) {
    this.driverId = driverId;
  }

  public LocalDate getFirst() {
    return first;
  }

  public void setFirst(LocalDate first) {
    this.first = first;
  }

  public LocalDate getLast() {
    return last;
  }

  public void setLast(LocalDate last) {
    this.last = last;
  }

  public AbsenceKind getKind() {
    return kind;
  }

  public void setKind(AbsenceKind kind) {
    this.kind = kind;
  }
}
