package org.cuadrante.depot.imports;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.cuadrante.depot.duties.TypeChange;
import org.cuadrante.depot.duties.TypeDetails;
import org.cuadrante.depot.duties.TypeEntry;
import org.cuadrante.depot.places.PlaceSummary;
import org.cuadrante.depot.settings.DepotSettings;
import org.cuadrante.formats.duties.DayName;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.formats.text.Spellings;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Limits;
import org.cuadrante.model.text.Message;

/**
 * A depot as an import found it. The import is refused if the types that it touches have changed
 * since.
 */
public record ImportTarget(
    DepotSettings settings,
    DateRange horizon,
    long calendarVersion,
    List<TypeEntry> types,
    List<PlaceSummary> places,
    ImportMemory memory)
    implements Serializable {
  public ImportTarget {
    types = List.copyOf(types);
    places = List.copyOf(places);
  }

  public Optional<TypeEntry> type(String name) {
    return types.stream()
        .filter(type -> type.name().equals(name))
        .findFirst()
        .or(
            () ->
                types.stream()
                    .filter(type -> Labels.key(type.name()).equals(Labels.key(name)))
                    .findFirst());
  }

  /** The qualifications that its duties need, as they spell them. */
  public Spellings needs() {
    return new Spellings(
        types.stream()
            .flatMap(type -> type.duties().stream())
            .flatMap(duty -> duty.needs().stream())
            .toList());
  }

  /**
   * Gives duties to the type of this name, which is made in the given shift if there is none.
   * "School holidays" are a season, and no holiday.
   */
  TypeChange filling(String name, char shift, List<Duty> duties) {
    return filling(
        name,
        shift,
        DayName.in(name).equals(Optional.of(DayName.HOLIDAY))
            && TypeGuess.seasonsIn(name).isEmpty(),
        duties);
  }

  /** The same, where it is known whether a new type is a holiday. */
  TypeChange filling(String name, char shift, boolean holiday, List<Duty> duties) {
    return type(name)
        .map(type -> TypeChange.replacing(type, duties))
        .orElseGet(() -> TypeChange.creating(new TypeDetails(name, shift, holiday), duties));
  }

  List<Message> problemsOf(List<TypeChange> changes) {
    if (types.size() + changes.stream().filter(TypeChange::isNew).count() > Limits.PERIOD_TYPES) {
      return List.of(Message.of("duties.error.tooManyTypes", Limits.PERIOD_TYPES));
    }
    return changes.stream().flatMap(change -> change.problems().stream()).toList();
  }
}
