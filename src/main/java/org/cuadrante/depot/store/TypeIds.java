package org.cuadrante.depot.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cuadrante.depot.calendar.DayTypes;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/** Translates between the names by which a calendar knows period types and their stored ids. */
final class TypeIds {
  private final Map<Long, String> names;
  private final Map<String, StoredPeriodType> byName;

  TypeIds(List<StoredPeriodType> types) {
    names = types.stream().collect(toMap(StoredPeriodType::id, StoredPeriodType::name));
    byName = types.stream().collect(toMap(StoredPeriodType::name, type -> type));
  }

  /** One shift of a day, as it was stored. */
  DayTypes read(char shift, @Nullable Long id) {
    return new DayTypes(
        Map.of(shift, id == null ? DayTypes.NO_SERVICE : requireNonNull(names.get(id))));
  }

  /** One row for each shift of a day. Refuses a type that is unknown, or of another shift. */
  <R> Stream<R> rows(DayTypes day, Row<R> row) {
    return day.byShift().entrySet().stream()
        .map(shift -> row.of(shift.getKey(), idOf(shift.getKey(), shift.getValue())));
  }

  private @Nullable Long idOf(char shift, String name) {
    if (name.equals(DayTypes.NO_SERVICE)) {
      return null;
    }
    StoredPeriodType type = byName.get(name);
    if (type == null) {
      throw new InvalidInputException(Message.of("scenario.unknownType", name));
    }
    if (type.shift() != shift) {
      throw new InvalidInputException(Message.of("scenario.wrongShift", name, type.shift(), shift));
    }
    return type.id();
  }

  interface Row<R> {
    R of(char shift, @Nullable Long periodTypeId);
  }
}
