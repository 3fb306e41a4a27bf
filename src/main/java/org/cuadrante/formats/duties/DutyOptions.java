package org.cuadrante.formats.duties;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a duty sheet does not say for itself.
 *
 * @param workNotation what bare numbers mean as work time, where somebody has said
 * @param place where everybody signs on, for a sheet with no such column; otherwise empty
 */
public record DutyOptions(ServiceDay serviceDay, @Nullable Notation workNotation, String place)
    implements Serializable {
  public static final DutyOptions USUAL = new DutyOptions(ServiceDay.USUAL, null, "");
}
