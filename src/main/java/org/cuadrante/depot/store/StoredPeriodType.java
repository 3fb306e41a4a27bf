package org.cuadrante.depot.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Limits;
import org.cuadrante.model.PeriodType;

/** A period type as it is edited. A depot's types keep the order in which they were made. */
@Entity
@Table(name = "period_type")
public class StoredPeriodType extends VersionedEntity {
  private long depotId;

  @NotBlank
  @Size(max = Limits.NAME_LENGTH)
  private String name;

  private char shift;
  private boolean holiday;

  protected StoredPeriodType() {}

  public StoredPeriodType(long depotId, String name, char shift, boolean holiday) {
    this.depotId = depotId;
    this.name = name;
    this.shift = shift;
    this.holiday = holiday;
  }

  public long depotId() {
    return depotId;
  }

  public String name() {
    return name;
  }

  public char shift() {
    return shift;
  }

  public boolean holiday() {
    return holiday;
  }

  public void rename(String other) {
    name = other;
  }

  public void setShift(char shift) {
    this.shift = shift;
  }

  public void setHoliday(boolean holiday) {
    this.holiday = holiday;
  }

  public PeriodType toPeriodType(List<Duty> duties) {
    return new PeriodType(name, shift, holiday, duties);
  }
}
