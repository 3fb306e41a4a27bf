package org.cuadrante.web.publishing;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cuadrante.model.DateRange;
import org.cuadrante.publishing.amend.DaySheets;
import org.cuadrante.publishing.inforce.BrokenRule;
import org.cuadrante.publishing.inforce.DriverGrid;
import org.cuadrante.publishing.inforce.RosterInForce;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.publishing.roster.RosterDay;
import org.cuadrante.web.roster.DutyLabels;
import org.cuadrante.web.roster.RosterGrid;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.omnifaces.util.Faces;

/** A week or a month of the roster in force. With no date in the address it is the day sheet's. */
@Named
@RequestScoped
public class GridPage {

  @Inject private DaySheets sheets;
  @Inject private CurrentDepot depot;
  @Inject private GridCells cells;

  private LocalDate today;
  private boolean published;
  private DriverGrid grid;
  private List<BrokenRule> broken;
  private List<NamedDriver> chosen;
  private DutyLabels labels;
  private List<GridCells.Row> rows;

  @PostConstruct
  void open() {
    today = sheets.today(depot.getId());
    Optional<LocalDate> nearest = sheets.nearestRosteredDate(depot.getId(), today);
    published = nearest.isPresent();
    LocalDate date = Dates.inAddress("date").or(() -> nearest).orElse(today);
    DateRange dates =
        Faces.getViewId().endsWith("week.xhtml") ? Dates.weekOf(date) : Dates.monthOf(date);
    RosterInForce roster = sheets.inForce(depot.getId());
    grid = roster.grid(dates);
    broken = roster.brokenRules(dates);
    boolean onlyChanged = isOnlyChanged();
    SheetSearch search = SheetSearch.inAddress();
    chosen =
        grid.drivers().stream()
            .filter(
                driver ->
                    search.finds(driver) && (!onlyChanged || roster.rowOf(driver, dates).changed()))
            .toList();
    List<DriverGrid.Row> shown =
        chosen.subList(getPage().first() - 1, getPage().last()).stream()
            .map(driver -> roster.rowOf(driver, dates))
            .toList();
    labels =
        DutyLabels.inAddress(
            shown.stream()
                .flatMap(row -> row.days().stream())
                .map(RosterDay::planned)
                .filter(Objects::nonNull)
                .map(planned -> planned.duty().id())
                .toList());
    rows = shown.stream().map(row -> cells.of(row, dates.dates(), labels)).toList();
  }

  public boolean isOnlyChanged() {
    return Address.text("show").filter("changed"::equals).isPresent();
  }

  public List<RosterGrid.Page> getPages() {
    return RosterGrid.Page.allOf(chosen.size());
  }

  public RosterGrid.Page getPage() {
    return RosterGrid.Page.inAddress(getPages());
  }

  /** Whether any version is in force on any date. */
  public boolean isPublished() {
    return published;
  }

  public LocalDate getToday() {
    return today;
  }

  public DriverGrid getGrid() {
    return grid;
  }

  public List<BrokenRule> getBroken() {
    return broken;
  }

  public DutyLabels getLabels() {
    return labels;
  }

  public List<GridCells.Row> getRows() {
    return rows;
  }
}
