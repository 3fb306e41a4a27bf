package org.cuadrante.depot.readiness;

import java.io.Serializable;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.text.Message;

/**
 * Something to mend before solving.
 *
 * @param blocks whether no plan can be made until it is mended; otherwise it makes the plan worse
 * @param step where it is mended
 * @param periodType the type whose duties are to be looked at; empty if there is no such one
 */
public record Finding(boolean blocks, Step step, Message message, String periodType)
    implements Serializable {
  static Finding blocking(Step step, Message message) {
    return new Finding(true, step, message, "");
  }

  static Finding hurting(Step step, Message message) {
    return new Finding(false, step, message, "");
  }

  Finding in(PeriodType type) {
    return new Finding(blocks, step, message, type.id());
  }
}
