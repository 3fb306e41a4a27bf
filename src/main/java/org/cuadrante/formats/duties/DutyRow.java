package org.cuadrante.formats.duties;

import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
 * @param statesNeeds whether its table has a column of the qualifications that duties need
 */
public record DutyRow(
    int number,
    String type,
    String id,
    @Nullable Duty duty,
    List<Message> problems,
    List<Message> notes,
    boolean statesNeeds)
    implements Serializable {
  public DutyRow {
    problems = List.copyOf(problems);
    notes = List.copyOf(notes);
  }

  public DutyRow(
      int number,
      String type,
      String id,
      @Nullable Duty duty,
      List<Message> problems,
      List<Message> notes) {
    this(number, type, id, duty, problems, notes, false);
  }

  /** A row that is no duty, with the reason. */
  static DutyRow passedOver(int number, String id, Message why) {
    return new DutyRow(number, "", id, null, List.of(), List.of(why));
  }

  DutyRow withPlaces(UnaryOperator<String> spelling) {
    return new DutyRow(
        number,
        type,
        id,
        duty == null ? null : duty.withPlaces(spelling),
        problems,
        notes,
        statesNeeds);
  }

  DutyRow plain() {
    return new DutyRow(
        number, type, id, duty == null ? null : duty.plain(), problems, notes, statesNeeds);
  }

  DutyRow ofType(String other) {
    return new DutyRow(number, other, id, duty, problems, notes, statesNeeds);
  }

  DutyRow refused(Message problem) {
    return new DutyRow(
        number,
        type,
        id,
        null,
        Stream.concat(Stream.of(problem), problems.stream()).toList(),
        notes,
        statesNeeds);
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
