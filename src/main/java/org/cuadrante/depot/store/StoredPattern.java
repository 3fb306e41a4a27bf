package org.cuadrante.depot.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.cuadrante.model.Limits;
import org.cuadrante.model.Pattern;

/** A pattern as it is edited. A depot's patterns keep the order in which they were made. */
@Entity
@Table(name = "work_pattern")
public class StoredPattern extends VersionedEntity {
  private long depotId;

  @NotBlank
  @Size(max = Limits.NAME_LENGTH)
  private String name;

  @NotNull private LocalDate anchor;

  @NotNull
  @Size(min = 1, max = Limits.CYCLE_DAYS)
  private String cycleDays;

  protected StoredPattern() {}

  public StoredPattern(long depotId, Pattern pattern) {
    this.depotId = depotId;
    set(pattern);
  }

  public long depotId() {
    return depotId;
  }

  public final void set(Pattern pattern) {
    name = pattern.id();
    anchor = pattern.anchor();
    cycleDays = pattern.cycle();
  }

  public Pattern toPattern() {
    return new Pattern(name, anchor, cycleDays);
  }
}
