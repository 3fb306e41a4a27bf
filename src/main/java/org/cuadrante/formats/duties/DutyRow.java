package org.cuadrante.formats.duties;

import java.io.Serializable;
import java.util.List;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.model.Duty;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * One row of a duty sheet as it was understood.
 *
 * @param type what its period-type column says; empty without one
 * @param id its duty number, even where the rest could not be read
 * @param duty none if the row has problems, or is a title or a total
 * @param problems what must be mended before anything is imported
 * @param notes what was assumed
 */
public record DutyRow(
    int number,
    String type,
    String id,
    @Nullable Duty duty,
    List<Message> problems,
    List<Message> notes)
    implements Serializable {
  public DutyRow {
    problems = List.copyOf(problems);
    notes = List.copyOf(notes);
  }

  public boolean skipped() {
    return duty == null && problems.isEmpty();
  }

  public Message place() {
    return id.isEmpty() || skipped()
        ? Message.of("sheet.row", number)
        : Message.of("dutysheet.rowAndDuty", number, Excerpt.of(id));
  }
}
