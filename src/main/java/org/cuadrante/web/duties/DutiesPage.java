package org.cuadrante.web.duties;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.duties.PeriodTypes;
import org.cuadrante.depot.duties.TypeEntry;
import org.cuadrante.depot.places.LikelyMerge;
import org.cuadrante.depot.places.PlaceSummary;
import org.cuadrante.depot.places.Places;
import org.cuadrante.depot.settings.DepotSettings;
import org.cuadrante.formats.duties.DayName;
import org.cuadrante.formats.duties.DutyExport;
import org.cuadrante.formats.duties.ServiceDay;
import org.cuadrante.model.text.Message;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Language;
import org.cuadrante.web.support.Transfers;
import org.jspecify.annotations.Nullable;

/**
 * Shows the duties of the period type that the address names, and keeps them as the user saw them.
 */
@Named
@ViewScoped
public class DutiesPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private CurrentDepot depot;
  @Inject private Depots depots;
  @Inject private PeriodTypes periodTypes;
  @Inject private Places placeService;
  @Inject private Language language;

  private DepotSettings settings;
  private List<TypeEntry> types;
  private List<PlaceSummary> places;
  private @Nullable TypeEntry type;
  private DutyRows rows;
  private DayScale timeline;

  @PostConstruct
  void load() {
    settings = depots.settings(depot.getId()).value();
    types = periodTypes.of(depot.getId());
    places = placeService.of(depot.getId());
    String wanted = type == null ? Address.text("type").orElse("") : type.name();
    type =
        types.stream()
            .filter(each -> each.name().equals(wanted))
            .findFirst()
            .or(() -> types.stream().findFirst())
            .orElse(null);
    rows = new DutyRows(type == null ? List.of() : type.entries());
    timeline = DayScale.of(type == null ? List.of() : type.duties());
  }

  public List<TypeEntry> getTypes() {
    return types;
  }

  /** None only in a depot that has no period types. */
  public @Nullable TypeEntry getType() {
    return type;
  }

  public DutyRows getRows() {
    return rows;
  }

  public DayScale getTimeline() {
    return timeline;
  }

  public List<PlaceSummary> getPlaces() {
    return places;
  }

  public List<Character> getShifts() {
    return settings.shifts();
  }

  public List<LikelyMerge> getLikelyMerges() {
    return LikelyMerge.among(places);
  }

  /** The other types that have duties to copy. */
  public List<TypeEntry> getSources() {
    return types.stream()
        .filter(other -> !other.entries().isEmpty() && other.id() != shown().id())
        .toList();
  }

  /**
   * A holiday type with no duties in a depot that has some, which would mean no service on
   * holidays.
   */
  public @Nullable TypeEntry getEmptyHoliday() {
    boolean worthSaying = type != null && !type.entries().isEmpty();
    return types.stream()
        .filter(
            each ->
                worthSaying
                    && each.entries().isEmpty()
                    && DayName.in(each.name()).equals(Optional.of(DayName.HOLIDAY)))
        .findFirst()
        .orElse(null);
  }

  public void downloadXlsx() {
    Transfers.download(fileName("xlsx"), export().xlsx());
  }

  public void downloadCsv() {
    Transfers.download(fileName("csv"), export().csvForExcel());
  }

  TypeEntry shown() {
    return Optional.ofNullable(type).orElseThrow(NotFoundException::new);
  }

  ServiceDay serviceDay() {
    return new ServiceDay(settings.serviceDayStart());
  }

  private DutyExport export() {
    return new DutyExport(
        periodTypes.of(depot.getId()).stream().map(TypeEntry::toPeriodType).toList(),
        serviceDay(),
        language.getLocale());
  }

  private String fileName(String extension) {
    return settings.name()
        + "-"
        + Message.of("dutysheet.sheetName").in(language.getLocale())
        + "."
        + extension;
  }
}
