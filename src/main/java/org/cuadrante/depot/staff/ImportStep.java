package org.cuadrante.depot.staff;

import java.io.Serializable;
import org.cuadrante.depot.settings.DriverConditions;
import org.jspecify.annotations.Nullable;

/**
 * What an import does to one driver.
 *
 * @param before none for somebody new
 * @param phone the number that they will have, and likewise the email address and the conditions
 */
public record ImportStep(
    Kind kind,
    @Nullable StaffMember before,
    DriverDetails after,
    @Nullable String phone,
    @Nullable String email,
    DriverConditions conditionsBefore,
    DriverConditions conditions)
    implements Serializable {

  /** In the order in which a preview lists them. */
  public enum Kind {
    LEAVES,
    RETURNS,
    CHANGED,
    ADDED,
    SAME
  }
}
