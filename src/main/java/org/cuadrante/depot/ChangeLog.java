package org.cuadrante.depot;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.cuadrante.model.Change;

/** Tells the audit trail of an edit, quoting only the lines that differ. */
@ApplicationScoped
public class ChangeLog {
  @Inject private Event<Change> changes;

  public void record(
      String action, long depotId, String subject, List<String> before, List<String> after) {
    if (!before.equals(after)) {
      changes.fire(Change.of(action, depotId, subject, only(before, after), only(after, before)));
    }
  }

  private static String only(List<String> lines, List<String> others) {
    Set<String> shared = Set.copyOf(others);
    return lines.stream().filter(line -> !shared.contains(line)).collect(joining("\n"));
  }
}
