package org.cuadrante.depot.imports;

import java.io.Serializable;
import java.util.List;
import org.cuadrante.depot.duties.TypeChange;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/**
 * What an import would do.
 *
 * @param problems what stops it; while there are any, the changes lack the rows that have them
 */
public record ImportPreview(List<TypeChange> changes, List<Message> problems)
    implements Serializable {
  public ImportPreview {
    changes = List.copyOf(changes);
    problems = List.copyOf(problems);
  }

  public boolean ready() {
    return problems.isEmpty() && !changes.isEmpty();
  }

  List<TypeChange> requireReady() {
    InvalidInputException.throwIfAny(problems);
    if (changes.isEmpty()) {
      throw new InvalidInputException(Message.of("imports.error.nothing"));
    }
    return changes;
  }
}
