package org.cuadrante.web.publishing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.annotation.PostConstruct;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.amend.Amendments;
import org.cuadrante.publishing.amend.DaySheets;
import org.cuadrante.publishing.cover.SwapRequest;
import org.cuadrante.publishing.inforce.RosterInForce;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.web.roster.DutyLabels;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Feedback;
import org.jspecify.annotations.Nullable;

/** Shows two drivers' days, and offers only the swaps that are lawful. */
@Named
@ViewScoped
public class SwapPage implements Serializable {

  private static final long serialVersionUID = 1L;

  private static final int DAYS_BEFORE = 3;
  private static final int DAYS_SHOWN = 14;

  @Inject private ProposalStep step;
  @Inject private StaffChoices staff;
  @Inject private Amendments amendments;
  @Inject private DaySheets sheets;
  @Inject private CurrentDepot depot;
  @Inject private GridCells cells;
  @Inject private Feedback feedback;

  private @Nullable Long oneId;
  private @Nullable Long otherId;
  private LocalDate date;
  private @Nullable LocalDate secondDate;
  private List<NamedDriver> partners = List.of();

  @PostConstruct
  void open() {
    date = step.getDate();
    oneId =
        Address.optional("driver", Long::valueOf)
            .filter(id -> staff.getActive().stream().anyMatch(driver -> driver.id() == id))
            .orElse(null);
    findPartners();
  }

  public void findPartners() {
    Long one = oneId;
    partners = List.of();
    if (one != null) {
      feedback.attempt(
          () -> partners = amendments.swapPartners(depot.getId(), one, dates(), step.isOvertime()));
    }
    if (partners.stream().noneMatch(partner -> Objects.equals(otherId, partner.id()))) {
      otherId = null;
    }
  }

  public void propose() {
    NamedDriver one = staff.find(requireNonNull(oneId));
    NamedDriver other = staff.find(requireNonNull(otherId));
    feedback.attempt(
        () ->
            step.propose(
                new SwapRequest(one.id(), other.id(), dates()),
                Message.of("amend.swap.summary", one.name(), other.name())));
  }

  /** Each lawful partner, with what they have on the dates. */
  public List<SelectItem> getPartners() {
    RosterInForce roster = sheets.inForce(depot.getId());
    return partners.stream()
        .map(
            partner ->
                new SelectItem(
                    partner.id(),
                    dates().stream()
                        .map(day -> cells.inWords(roster.rowOf(partner, DateRange.of(day))))
                        .collect(joining(" / ", partner + ": ", ""))))
        .toList();
  }

  public int getPartnerCount() {
    return partners.size();
  }

  /** A fortnight around the first date. */
  public List<LocalDate> getDates() {
    return shown().dates();
  }

  /** The days of whichever of the two drivers have been chosen. */
  public List<GridCells.Row> getRows() {
    RosterInForce roster = sheets.inForce(depot.getId());
    return Stream.of(oneId, otherId)
        .filter(Objects::nonNull)
        .map(id -> cells.of(roster.rowOf(staff.find(id), shown()), getDates(), DutyLabels.none()))
        .toList();
  }

  private DateRange shown() {
    LocalDate first = date.minusDays(DAYS_BEFORE);
    return new DateRange(first, first.plusDays(DAYS_SHOWN - 1L));
  }

  private List<LocalDate> dates() {
    return secondDate == null || secondDate.equals(date)
        ? List.of(date)
        : List.of(date, secondDate);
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
