package org.cuadrante.depot.store;

import jakarta.persistence.Entity;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.cuadrante.model.Limits;

/** Where drivers sign on. */
@Entity
public class Place extends VersionedEntity {
  private long depotId;

  @NotBlank
  @Size(max = Limits.NAME_LENGTH)
  private String name;

  protected Place() {}

  public Place(long depotId, String name) {
    this.depotId = depotId;
    this.name = name;
  }

  public long depotId() {
    return depotId;
  }

  public String name() {
    return name;
  }

  public void rename(String other) {
    name = other;
  }
}
