package org.cuadrante.web.duties;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cuadrante.depot.duties.DutyEntry;
import org.cuadrante.formats.text.Labels;
import org.jspecify.annotations.Nullable;

/** The duties that the table sorts and searches, and the total of those that it has found. */
public final class DutyRows implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int LONGEST_NUMBER = 12;

  private final List<DutyEntry> all;
  private @Nullable List<DutyEntry> found;

  DutyRows(List<DutyEntry> entries) {
    all = new ArrayList<>(entries);
  }

  public List<DutyEntry> getAll() {
    return all;
  }

  /** None until somebody searches. */
  public @Nullable List<DutyEntry> getFound() {
    return found;
  }

  public void setFound(@Nullable List<DutyEntry> found) {
    this.found = found;
  }

  public int getCount() {
    return listed().size();
  }

  public long getWork() {
    return listed().stream().mapToLong(entry -> entry.duty().work()).sum();
  }

  /** Pads the numbers within a text, so that duty 9 comes before duty 10. */
  public String sortKey(String text) {
    return DIGITS
        .matcher(Labels.key(text))
        .replaceAll(
            number ->
                "0".repeat(Math.max(0, LONGEST_NUMBER - number.group().length())) + number.group());
  }

  private List<DutyEntry> listed() {
    return found == null ? all : found;
  }
}
