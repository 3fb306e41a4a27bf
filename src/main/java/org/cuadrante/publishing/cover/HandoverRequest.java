package org.cuadrante.publishing.cover;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Line;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.roster.FrozenVersion;
import org.cuadrante.publishing.roster.NamedDriver;
import org.jspecify.annotations.Nullable;

/**
 * A line goes to another driver from a date, with no new version. What was driven before that date
 * stays with whoever drove it.
 *
 * @param driverId whose line it is, or was until it fell vacant; it is followed into later versions
 * @param line with no driver named, the number of a vacant line of the version in force on the date
 * @param toDriverId who takes it; with nobody, it falls vacant
 */
public record HandoverRequest(
    @Nullable Long driverId, @Nullable Integer line, @Nullable Long toDriverId, LocalDate from)
    implements AmendmentRequest {

  @Override
  public AmendmentKind kind() {
    return AmendmentKind.HANDOVER;
  }

  @Override
  public void applyTo(Board board) {
    if ((driverId == null) == (line == null)) {
      throw new InvalidInputException(Message.of("amend.handover.whichLine"));
    }
    NamedDriver to = toDriverId == null ? null : board.workforce().member(toDriverId);
    List<Tenure> tenures =
        board
            .schedule()
            .timeline()
            .datesAfter(from.minusDays(1))
            .map(dates -> tenures(board, dates))
            .orElse(List.of())
            .stream()
            .filter(tenure -> !Objects.equals(tenure.holderId(), toDriverId))
            .toList();
    if (tenures.isEmpty()) {
      throw new InvalidInputException(Message.of("amend.handover.noLine", from));
    }
    LineTransfer transfer = new LineTransfer(board);
    if (to == null) {
      tenures.forEach(transfer::vacate);
    } else {
      requireFree(board, to, tenures);
      transfer.give(tenures, to);
    }
  }

  private List<Tenure> tenures(Board board, DateRange dates) {
    if (driverId != null) {
      long giver = driverId;
      return Tenure.allIn(
          board.schedule(),
          dates,
          (version, date) ->
              version.lineOf(giver, date).or(() -> version.lineVacatedBy(giver, date)));
    }
    FrozenVersion named = board.versionOn(from).published();
    Optional<Line> wanted =
        named.roster().lines().stream()
            .filter(each -> Objects.equals(line, each.number()))
            .findFirst();
    return Tenure.allIn(
        board.schedule(),
        dates,
        (version, date) ->
            wanted.filter(
                each ->
                    version.published().number() == named.number()
                        && version.holderOf(each, date).isEmpty()));
  }

  private static void requireFree(Board board, NamedDriver to, List<Tenure> tenures) {
    LocalDate first = tenures.get(0).dates().first();
    if (!board.workforce().employmentOf(to.id()).covers(first)) {
      throw new InvalidInputException(Message.of("amend.notEmployed", first).at(to.name()));
    }
    for (Tenure tenure : tenures) {
      InvalidInputException.throwIfAny(
          board
              .workforce()
              .conditionsOf(to.id())
              .objection(tenure.line(), tenure.dates().first())
              .map(why -> why.at(to.name()))
              .stream()
              .toList());
      for (LocalDate date : tenure.dates().dates()) {
        Optional<Line> own = board.versionOn(date).lineOf(to.id(), date);
        if (own.isPresent()) {
          throw new InvalidInputException(
              Message.of("amend.handover.holdsALine", own.get().number(), date).at(to.name()));
        }
      }
    }
  }
}
