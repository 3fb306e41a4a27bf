package org.cuadrante.web.publishing;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.text.Collator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.text.Message;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.planning.PlannedRun;
import org.cuadrante.planning.RunSummary;
import org.cuadrante.planning.Runs;
import org.cuadrante.planning.verdict.LineFigures;
import org.cuadrante.publishing.Publications;
import org.cuadrante.publishing.lines.LineBoard;
import org.cuadrante.publishing.lines.LineHolders;
import org.cuadrante.publishing.lines.LineProfile;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Feedback;
import org.cuadrante.web.support.Words;
import org.jspecify.annotations.Nullable;

/** Gives out the lines of a run's plan, all at once or the one that the address names. */
@Named
@ViewScoped
public class LinesPage implements Serializable {

  private static final long serialVersionUID = 1L;
  private static final int A_PAGE = 200;

  /** A line, a regular's sign-on places over the terms, and its holder if it has one. */
  public record Row(
      LineProfile line, LineFigures figures, List<String> places, @Nullable StaffMember holder)
      implements Serializable {

    public boolean atHome() {
      return holder != null && line.atHomeOf(holder);
    }

    public boolean atPreferredTime() {
      return holder != null && line.atPreferredTimeOf(holder);
    }
  }

  @Inject private Runs runs;
  @Inject private LineHolders holders;
  @Inject private Publications publications;
  @Inject private CurrentDepot depot;
  @Inject private Feedback feedback;
  @Inject private Words words;

  private RunSummary run;
  private LineBoard board;
  private List<Row> rows;
  private boolean anyPublished;
  private boolean anyTerms;
  private boolean anyLeave;
  private @Nullable Row chosen;
  private @Nullable Long driverId;

  @PostConstruct
  void open() {
    run = runs.find(Address.id("run"));
    depot.requireOwn(run.depotId());
    board = holders.board(run.id());
    PlannedRun planned = runs.result(run.id());
    anyTerms = !run.rota() && !planned.scenario().terms().isEmpty();
    anyLeave = !planned.scenario().leave().isEmpty();
    rows = new ArrayList<>();
    for (LineProfile line : board.lines()) {
      int number = line.number();
      List<String> places =
          line.regular() ? planned.roster().line(number).days().places() : List.of();
      rows.add(new Row(line, planned.lines().get(number - 1), places, board.holders().get(number)));
    }
    anyPublished = !publications.list(depot.getId()).isEmpty();
    chosen =
        Address.optional("line", Integer::valueOf)
            .map(
                number ->
                    rows.stream()
                        .filter(row -> row.line().number() == number)
                        .findFirst()
                        .orElseThrow(NotFoundException::new))
            .orElse(null);
    driverId = holderSeen();
  }

  public void allocate() {
    changeAll(() -> holders.allocate(run.id()));
  }

  public void keepPublishedWork() {
    changeAll(() -> holders.keepPublishedWork(run.id()));
  }

  public void clear() {
    changeAll(() -> holders.clear(board));
  }

  public void give() {
    int line = requireNonNull(chosen).line().number();
    if (feedback.attempt(
        "line:driver", () -> holders.give(run.id(), line, holderSeen(), driverId))) {
      Address.goTo(
          "publishing/lines.xhtml?depot=%s&run=%s&at=%s#line-%s",
          depot.getId(), run.id(), line, line);
    }
  }

  private void changeAll(Runnable change) {
    if (feedback.attempt(change)) {
      feedback.done(
          Message.of("lines.done", holders.board(run.id()).holders().size(), rows.size()));
      Address.goTo("publishing/lines.xhtml?depot=%s&run=%s", depot.getId(), run.id());
    }
  }

  private @Nullable Long holderSeen() {
    return Optional.ofNullable(chosen).map(Row::holder).map(StaffMember::id).orElse(null);
  }

  /** Every driver, those without a line first. Faces would not escape the labels of a map. */
  public List<SelectItem> getChoices() {
    List<SelectItem> choices = new ArrayList<>();
    board
        .waiting()
        .forEach(
            driver -> choices.add(new SelectItem(driver.id(), NamedDriver.of(driver).toString())));
    board.namedHolders().entrySet().stream()
        .sorted(comparing(held -> held.getValue().name(), Collator.getInstance(Locale.ROOT)))
        .forEach(
            held ->
                choices.add(
                    new SelectItem(
                        held.getValue().id(),
                        words.of("lines.nowOn", held.getValue(), held.getKey()))));
    return choices;
  }

  public RunSummary getRun() {
    return run;
  }

  public LineBoard getBoard() {
    return board;
  }

  public List<Row> getRows() {
    return rows;
  }

  public int getPageSize() {
    return A_PAGE;
  }

  /** The list opens at the page of the line that was last changed. */
  public int getSkipped() {
    int line = Address.optional("at", Integer::valueOf).orElse(1);
    return (Math.max(1, Math.min(line, rows.size())) - 1) / A_PAGE * A_PAGE;
  }

  public boolean isAnyTerms() {
    return anyTerms;
  }

  public boolean isAnyLeave() {
    return anyLeave;
  }

  public boolean isAnyPublished() {
    return anyPublished;
  }

  public @Nullable Row getChosen() {
    return chosen;
  }

  public @Nullable Long getDriverId() {
    return driverId;
  }

  public void setDriverId(@Nullable Long driverId) {
    this.driverId = driverId;
  }
}
