package org.cuadrante.web.publishing;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuadrante.model.DateRange;
import org.cuadrante.publishing.PublicationSummary;
import org.cuadrante.publishing.history.Comparison;
import org.cuadrante.publishing.history.History;
import org.cuadrante.publishing.roster.DayChange;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.Formats;
import org.cuadrante.web.support.Words;
import org.jspecify.annotations.Nullable;

/** Two versions side by side. Unless the address names them, they are the latest two. */
@Named
@RequestScoped
public class ComparePage {

  /** A date on which the versions differ, and for how many drivers. */
  public record DateCount(LocalDate date, long drivers) {}

  /** One difference, under the name of its driver or under its date. */
  public record Detail(String label, DayChange change) {}

  @Inject private HistoryPage depotHistory;
  @Inject private History history;
  @Inject private Words words;
  @Inject private Formats formats;

  private int one;
  private int other;
  private @Nullable Comparison comparison;
  private List<Comparison.Row> rows = List.of();
  private List<DateCount> dates = List.of();
  private String shown = "";
  private @Nullable LocalDate shownDate;

  @PostConstruct
  void open() {
    List<PublicationSummary> versions = depotHistory.getVersions();
    if (versions.size() > 1) {
      other = Address.optional("other", Integer::valueOf).orElse(versions.get(0).number());
      one = Address.optional("one", Integer::valueOf).orElse(other > 1 ? other - 1 : 2);
      comparison =
          history.compare(
              depotHistory.numbered(one).id(),
              depotHistory.numbered(other).id(),
              chosenDates().orElse(null));
      rows = comparison.changed();
      dates =
          comparison.changesByDate().entrySet().stream()
              .map(date -> new DateCount(date.getKey(), date.getValue()))
              .toList();
      shown =
          Address.text("show")
              .or(() -> rows.stream().map(Comparison.Row::key).findFirst())
              .orElse("");
      shownDate =
          dates.stream()
              .map(DateCount::date)
              .filter(date -> date.toString().equals(shown))
              .findFirst()
              .orElse(null);
    }
  }

  /** One end alone leaves the other open, and ends that are the wrong way round are turned. */
  private static Optional<DateRange> chosenDates() {
    Optional<LocalDate> from = Dates.inAddress("from");
    Optional<LocalDate> to = Dates.inAddress("to");
    List<LocalDate> ends = List.of(from.orElse(LocalDate.MIN), to.orElse(LocalDate.MAX));
    return from.or(() -> to)
        .map(any -> new DateRange(Collections.min(ends), Collections.max(ends)));
  }

  public int getOne() {
    return one;
  }

  public int getOther() {
    return other;
  }

  public @Nullable Comparison getComparison() {
    return comparison;
  }

  public List<Comparison.Row> getRows() {
    return rows;
  }

  public List<DateCount> getDates() {
    return dates;
  }

  public String name(Comparison.Row row) {
    NamedDriver driver = row.driver();
    return driver == null ? words.of("lines.vacantLine", row.line()) : driver.name();
  }

  /**
   * The key of the row, or else the date, whose differences are listed. At first it is the top row.
   */
  public String getShown() {
    return shown;
  }

  public boolean isByDate() {
    return shownDate != null;
  }

  public String getHeading() {
    return shownDate == null
        ? shownRow().map(this::name).findFirst().orElse("")
        : formats.day(shownDate);
  }

  public List<Detail> getDetails() {
    if (shownDate == null) {
      return shownRow()
          .flatMap(row -> row.changes().stream())
          .map(change -> new Detail(formats.day(change.date()), change))
          .toList();
    }
    return rows.stream()
        .flatMap(
            row ->
                row.changes().stream()
                    .filter(change -> change.date().equals(shownDate))
                    .map(change -> new Detail(name(row), change)))
        .toList();
  }

  private Stream<Comparison.Row> shownRow() {
    return rows.stream().filter(row -> row.key().equals(shown));
  }
}
