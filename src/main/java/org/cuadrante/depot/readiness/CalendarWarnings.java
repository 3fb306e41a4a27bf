package org.cuadrante.depot.readiness;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuadrante.depot.DepotContents;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.text.Message;

/** Where the calendar and the duties seem not to say what the manager means. */
final class CalendarWarnings {
  private static final int DATES_THAT_HOLD_A_HOLIDAY = 120;

  private final DepotContents depot;
  private final Scenario draft;

  CalendarWarnings(DepotContents depot, Scenario draft) {
    this.depot = depot;
    this.draft = draft;
  }

  List<Finding> all() {
    return Stream.concat(depot.periodTypes().stream().map(this::ofType), Stream.of(noHolidays()))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Finding> ofType(PeriodType type) {
    int dates = draft.occurrences(type);
    if (dates == 0 && !type.duties().isEmpty()) {
      return Optional.of(
          Finding.hurting(
              type.holiday() ? Step.HOLIDAYS : Step.CALENDAR,
              Message.of("readiness.unusedType", type.id(), type.duties().size())));
    }
    if (dates == 0 || !type.duties().isEmpty() || isDeliberatelyEmpty(type)) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.hurting(
                Step.DUTIES,
                Message.of(
                    type.holiday() ? "readiness.emptyHoliday" : "readiness.emptyType",
                    type.id(),
                    dates))
            .in(type));
  }

  /** Christmas Day beside other holidays that have duties, or a Sunday that no pattern works. */
  private boolean isDeliberatelyEmpty(PeriodType type) {
    if (type.holiday()) {
      return depot.periodTypes().stream()
          .anyMatch(
              other ->
                  other.holiday() && other.shift() == type.shift() && !other.duties().isEmpty());
    }
    return !draft.patterns().isEmpty()
        && draft.patterns().stream()
            .noneMatch(pattern -> draft.periodsWorked(pattern).containsKey(type.id()));
  }

  private Optional<Finding> noHolidays() {
    boolean none =
        draft.dates().size() >= DATES_THAT_HOLD_A_HOLIDAY
            && draft.dates().stream()
                .noneMatch(
                    date ->
                        draft.isHoliday(date) || depot.calendar().holidays().on(date).isPresent());
    return none
        ? Optional.of(Finding.hurting(Step.HOLIDAYS, Message.of("readiness.noHolidays")))
        : Optional.empty();
  }
}
