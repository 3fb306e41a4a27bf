package org.cuadrante.web.publishing;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.cuadrante.model.Assignment;
import org.cuadrante.model.text.Message;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.publishing.amend.Amendments;
import org.cuadrante.publishing.amend.DaySheet;
import org.cuadrante.publishing.amend.DaySheets;
import org.cuadrante.publishing.cover.AssignmentRequest;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Feedback;
import org.jspecify.annotations.Nullable;

/** Asks who is to take one duty, among those who lawfully may. */
@Named
@ViewScoped
public class ReassignPage implements Serializable {

  private static final long serialVersionUID = 1L;

  @Inject private ProposalStep step;
  @Inject private Amendments amendments;
  @Inject private DaySheets sheets;
  @Inject private CurrentDepot depot;
  @Inject private RosterWords rosterWords;
  @Inject private Feedback feedback;

  private DaySheet.Row row;
  private List<NamedDriver> takers = List.of();
  private @Nullable Long driverId;

  @PostConstruct
  void open() {
    Assignment named =
        new Assignment(
            step.getDate(), Address.text("type").orElse(""), Address.text("duty").orElse(""));
    row =
        sheets.on(depot.getId(), named.date()).stream()
            .flatMap(sheet -> sheet.rows().stream())
            .filter(each -> each.duty().assignment().equals(named))
            .findFirst()
            .orElseThrow(NotFoundException::new);
    findTakers();
  }

  public void findTakers() {
    takers = amendments.takers(depot.getId(), row.duty().assignment(), step.isOvertime());
  }

  public void propose() {
    feedback.attempt(
        "request:driver",
        () ->
            step.propose(
                new AssignmentRequest(row.duty().assignment(), driverId),
                Message.of("amend.reassign.summary", rosterWords.duty(row.duty()))));
  }

  public DaySheet.Row getRow() {
    return row;
  }

  public List<NamedDriver> getTakers() {
    return takers;
  }

  public @Nullable Long getDriverId() {
    return driverId;
  }

  public void setDriverId(@Nullable Long driverId) {
    this.driverId = driverId;
  }
}
