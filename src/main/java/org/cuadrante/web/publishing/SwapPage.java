package org.cuadrante.web.publishing;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.cover.SwapRequest;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.web.support.Feedback;
import org.jspecify.annotations.Nullable;

/** Asks which two drivers swap, and on which dates. */
@Named
@ViewScoped
public class SwapPage implements Serializable {

  private static final long serialVersionUID = 1L;

  @Inject private ProposalStep step;
  @Inject private StaffChoices staff;
  @Inject private Feedback feedback;

  private @Nullable Long oneId;
  private @Nullable Long otherId;
  private LocalDate date;
  private @Nullable LocalDate secondDate;

  @PostConstruct
  void open() {
    date = step.getDate();
  }

  public void propose() {
    NamedDriver one = staff.find(requireNonNull(oneId));
    NamedDriver other = staff.find(requireNonNull(otherId));
    List<LocalDate> dates = secondDate == null ? List.of(date) : List.of(date, secondDate);
    feedback.attempt(
        () ->
            step.propose(
                new SwapRequest(one.id(), other.id(), dates),
                Message.of("amend.swap.summary", one.name(), other.name())));
  }

  public @Nullable Long getOneId() {
    return oneId;
  }

  public void setOneId(@Nullable Long oneId) {
    this.oneId = oneId;
  }

  public @Nullable Long getOtherId() {
    return otherId;
  }

  public void setOtherId(@Nullable Long otherId) {
    this.otherId = otherId;
  }

  public LocalDate getDate() {
    return date;
  }

  public void setDate(LocalDate date) {
    this.date = date;
  }

  public @Nullable LocalDate getSecondDate() {
    return secondDate;
  }

  public void setSecondDate(@Nullable LocalDate secondDate) {
    this.secondDate = secondDate;
  }
}
