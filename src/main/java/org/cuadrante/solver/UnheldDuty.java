package org.cuadrante.solver;

import java.io.Serializable;
import org.cuadrante.model.Duty;
import org.cuadrante.model.text.Message;

/**
 * A duty that no regular drives, and why.
 *
 * @param periodType the id of its period type
 * @param reason what stands in the way, in the depot's words
 * @param remedy which rule or pattern to relax
 */
public record UnheldDuty(
    String periodType, Duty duty, Obstacle obstacle, Message reason, Message remedy)
    implements Serializable {

  /** The kinds of reason, by which a page can group them. */
  public enum Obstacle {
    /** No pattern works the duty's period type, or each that does works a type with no duties. */
    PATTERNS,
    /** Its place has no duty of another type that a regular must drive. */
    PLACE,
    /** The duties that could go with it start too far from it. */
    START_SPREAD,
    /** The duties that could go with it leave too little rest. */
    REST,
    /** Every list with it lies too far from the fair share. */
    DEVIATION,
    /** The duties that could go with it are driven by other regulars. */
    TAKEN,
    /** One more regular would leave too few relief drivers. */
    RELIEF,
    /** Nothing forbids it: it was left out for the sake of level hours, or for want of time. */
    CHOICE
  }
}
