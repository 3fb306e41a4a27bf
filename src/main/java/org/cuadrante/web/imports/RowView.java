package org.cuadrante.web.imports;

import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cuadrante.depot.places.PlaceNames;
import org.cuadrante.formats.duties.DutyRow;
import org.cuadrante.formats.roster.DutyDetails;
import org.cuadrante.formats.text.Spellings;
import org.cuadrante.model.Duty;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * A row of the preview.
 *
 * @param duty with the place that its label stands for
 * @param before the stored duty that it would change
 */
public record RowView(
    DutyRow row, String type, @Nullable Duty duty, @Nullable Duty before, Status status)
    implements Serializable {

  /** What would become of the row, in the order of the attention that it needs. */
  public enum Status {
    PROBLEM,
    SKIPPED,
    CHANGED,
    ADDED,
    SAME;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static RowView of(
      DutyRow row, String type, Map<String, Duty> stored, PlaceNames places, Spellings needs) {
    Duty read = row.duty();
    if (read == null) {
      return new RowView(row, type, null, null, row.skipped() ? Status.SKIPPED : Status.PROBLEM);
    }
    Duty before = stored.get(read.id());
    Duty source = before == null || row.statesNeeds() ? read : before;
    Duty duty = places.resolve(read).withNeeds(source.needs().stream().map(needs::of).toList());
    if (before == null || before.equals(duty)) {
      return new RowView(row, type, duty, null, before == null ? Status.ADDED : Status.SAME);
    }
    return new RowView(row, type, duty, before, Status.CHANGED);
  }

  /** Its problems and notes, one sentence after another. */
  public Message remarks() {
    return Stream.of(row.problems().stream(), row.notes().stream(), details(), needs())
        .flatMap(messages -> messages)
        .reduce(
            Message.of("imports.list", ""),
            (before, next) -> Message.of("imports.both", before, next));
  }

  private Stream<Message> details() {
    return Stream.ofNullable(duty).flatMap(read -> DutyDetails.of(read).stream());
  }

  private Stream<Message> needs() {
    if (duty != null && !duty.needs().isEmpty()) {
      return Stream.of(Message.of("contract.row.needs", duty.needs()));
    }
    return before == null || before.needs().isEmpty()
        ? Stream.empty()
        : Stream.of(Message.of("contract.row.noLongerNeeds", before.needs()));
  }

  /**
   * Problems first, then whatever was assumed or would change, then the rest as the sheet has them.
   */
  int urgency() {
    if (status == Status.PROBLEM) {
      return 0;
    }
    return row.notes().isEmpty() && status != Status.CHANGED ? 2 : 1;
  }
}
