package org.cuadrante.publishing.cover;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.roster.NamedDriver;

/** Two drivers exchange whatever they have on these dates, be it a duty or a day off. */
public record SwapRequest(long oneDriverId, long otherDriverId, List<LocalDate> dates)
    implements AmendmentRequest {

  public SwapRequest {
    dates = dates.stream().distinct().sorted().toList();
  }

  @Override
  public AmendmentKind kind() {
    return AmendmentKind.SWAP;
  }

  @Override
  public void applyTo(Board board) {
    if (oneDriverId == otherDriverId) {
      throw new InvalidInputException(Message.of("amend.swapWithSelf"));
    }
    NamedDriver one = board.workforce().member(oneDriverId);
    NamedDriver other = board.workforce().member(otherDriverId);
    List<DatedDuty> ones = release(board, one);
    List<DatedDuty> others = release(board, other);
    if (ones.isEmpty() && others.isEmpty()) {
      throw new InvalidInputException(Message.of("amend.nothingToSwap"));
    }
    List<Message> objections = new ArrayList<>(give(board, one, others));
    objections.addAll(give(board, other, ones));
    InvalidInputException.throwIfAny(objections);
  }

  private List<DatedDuty> release(Board board, NamedDriver driver) {
    List<DatedDuty> had = new ArrayList<>();
    dates.forEach(date -> board.release(driver, date).ifPresent(had::add));
    return had;
  }

  private static List<Message> give(Board board, NamedDriver driver, List<DatedDuty> duties) {
    List<Message> objections = new ArrayList<>();
    for (DatedDuty duty : duties) {
      board
          .objection(driver, duty)
          .ifPresent(objection -> objections.add(objection.at(driver.name())));
      board.give(driver, duty);
    }
    return objections;
  }
}
