package org.cuadrante.publishing.cover;

import java.util.ArrayList;
import java.util.List;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.Limits;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.roster.NamedDriver;

/** A driver is away on these dates: their duties are taken from them and covered where possible. */
public record AbsenceRequest(long driverId, DateRange dates, AbsenceKind absenceKind)
    implements AmendmentRequest {

  @Override
  public AmendmentKind kind() {
    return AmendmentKind.ABSENCE;
  }

  @Override
  public void applyTo(Board board) {
    NamedDriver driver = board.workforce().member(driverId);
    if (dates.length() > Limits.DATES) {
      throw new InvalidInputException(Message.of("amend.absenceTooLong", Limits.DATES));
    }
    for (DateRange recorded : board.workforce().absencesOf(driverId)) {
      if (recorded.overlap(dates).isPresent()) {
        throw new InvalidInputException(
            Message.of("amend.alreadyAbsent", recorded.first(), recorded.last()).at(driver.name()));
      }
    }
    List<DatedDuty> open = new ArrayList<>();
    dates.dates().forEach(date -> board.release(driver, date).ifPresent(open::add));
    board.sendAway(driverId, dates);
    Cover.find(board, open);
  }
}
