package org.cuadrante.publishing;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DayKind;
import org.cuadrante.publishing.roster.Move;
import org.cuadrante.publishing.roster.RosterDay;
import org.cuadrante.publishing.roster.Stretch;
import org.cuadrante.publishing.roster.Term;
import org.cuadrante.publishing.roster.Timeline;
import org.cuadrante.publishing.store.AmendmentMove;
import org.cuadrante.publishing.store.LineDay;
import org.cuadrante.publishing.store.PublishedLine;

/** Lays one driver's moves and absences over the lines that they hold. */
final class OwnRoster {

  private record Slot(int version, LocalDate date) {}

  private final Timeline timeline;
  private final List<DateRange> absences;
  private final Map<Integer, Integer> lineNumbers = new HashMap<>();
  private final Map<Slot, LineDay> published = new HashMap<>();
  private final Map<Slot, AmendmentMove> lastMoves = new HashMap<>();

  OwnRoster(
      Timeline timeline,
      List<PublishedLine> lines,
      List<AmendmentMove> moves,
      List<DateRange> absences) {
    this.timeline = timeline;
    this.absences = absences;
    for (PublishedLine line : lines) {
      lineNumbers.put(line.version(), line.number());
      line.days().forEach(day -> published.put(new Slot(line.version(), day.date()), day));
    }
    for (AmendmentMove stored : moves) {
      Move move = stored.move();
      lastMoves.put(new Slot(move.version(), move.date()), stored);
    }
  }

  Stream<RosterDay> days(Stretch stretch) {
    Term term = timeline.term(stretch.version());
    return stretch.dates().dates().stream()
        .map(date -> new Slot(term.version(), date))
        .filter(slot -> published.containsKey(slot) || lastMoves.containsKey(slot))
        .map(slot -> day(term, slot));
  }

  private RosterDay day(Term term, Slot slot) {
    LocalDate date = slot.date();
    LineDay planned = published.getOrDefault(slot, new LineDay(date, DayKind.DAY_OFF, null));
    AmendmentMove move = lastMoves.get(slot);
    DatedDuty duty = move == null ? planned.duty() : move.move().change().after();
    Instant decidedAt = timeline.decidedAt(date);
    boolean amended = !Objects.equals(duty, planned.duty());
    return new RosterDay(
        date,
        amended ? kind(planned.kind(), duty != null) : planned.kind(),
        duty,
        term.zone(),
        term.version(),
        lineNumbers.get(term.version()),
        amended,
        absences.stream().anyMatch(away -> away.contains(date)),
        move != null && move.madeAt().isAfter(decidedAt) ? move.madeAt() : decidedAt);
  }

  private static DayKind kind(DayKind planned, boolean drives) {
    return switch (planned) {
      case DUTY, DAY_OFF -> drives ? DayKind.DUTY : DayKind.DAY_OFF;
      case HOLIDAY_WORKED, HOLIDAY_OFF, HOLIDAY_OWED ->
          drives ? DayKind.HOLIDAY_WORKED : DayKind.HOLIDAY_OFF;
    };
  }
}
