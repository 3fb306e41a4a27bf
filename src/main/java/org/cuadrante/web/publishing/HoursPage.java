package org.cuadrante.web.publishing;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.function.Function;
import org.cuadrante.formats.roster.PayrollColumn;
import org.cuadrante.model.PayrollHours;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.amend.DaySheets;
import org.cuadrante.publishing.inforce.RosterInForce;
import org.cuadrante.publishing.inforce.RosterSelection;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Formats;
import org.jspecify.annotations.Nullable;

/** Each driver's hours for payroll. With no dates in the address they are a month's. */
@Named
@RequestScoped
public class HoursPage {

  /** One driver's figures. They are added up only when the row is shown, or the list is sorted. */
  public static final class Row {

    private final NamedDriver driver;
    private final Function<NamedDriver, PayrollHours> adding;
    private @Nullable PayrollHours hours;

    private Row(NamedDriver driver, Function<NamedDriver, PayrollHours> adding) {
      this.driver = driver;
      this.adding = adding;
    }

    public NamedDriver getDriver() {
      return driver;
    }

    public PayrollHours getHours() {
      if (hours == null) {
        hours = adding.apply(driver);
      }
      return hours;
    }
  }

  @Inject private DaySheets sheets;
  @Inject private DownloadsPage chosen;
  @Inject private CurrentDepot depot;
  @Inject private Formats formats;

  private List<Row> rows = List.of();
  private List<Message> problems = List.of();

  @PostConstruct
  void open() {
    try {
      RosterSelection selection = chosen.selection();
      RosterInForce roster = sheets.inForce(depot.getId());
      Function<NamedDriver, PayrollHours> adding =
          driver -> roster.hoursOf(driver.id(), selection.dates(), selection.night());
      rows =
          roster.drivers(selection.dates()).stream()
              .map(driver -> new Row(driver, adding))
              .toList();
    } catch (InvalidInputException refused) {
      problems = refused.problems();
    }
  }

  public String figure(Row row, PayrollColumn column) {
    long figure = column.of(row.getHours());
    return column.inMinutes() ? formats.hours((double) figure) : formats.number(figure);
  }

  public List<PayrollColumn> getColumns() {
    return List.of(PayrollColumn.values());
  }

  /** What is wrong with the dates that were asked for. */
  public List<Message> getProblems() {
    return problems;
  }

  public List<Row> getRows() {
    return rows;
  }
}
