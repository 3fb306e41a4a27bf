package org.cuadrante.web.calendar;

import java.io.Serializable;
import java.time.LocalDate;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * A first and a last date as they are being typed. The last may be left empty for a single date.
 */
public final class StretchInput implements Serializable {
  private static final long serialVersionUID = 1L;

  private @Nullable LocalDate first;
  private @Nullable LocalDate last;

  public StretchInput() {}

  public StretchInput(DateRange stretch) {
    first = stretch.first();
    last = stretch.last();
  }

  public DateRange toStretch() {
    if (first == null) {
      throw new InvalidInputException(Message.of("calendar.error.noFirstDate"));
    }
    return new DateRange(first, last == null ? first : last);
  }

  boolean isBlank() {
    return first == null && last == null;
  }

  public @Nullable LocalDate getFirst() {
    return first;
  }

  public void setFirst(@Nullable LocalDate first) {
    this.first = first;
  }

  public @Nullable LocalDate getLast() {
    return last;
  }

  public void setLast(@Nullable LocalDate last) {
    this.last = last;
  }
}
