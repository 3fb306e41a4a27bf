package org.cuadrante.depot.store;

import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Limits;

/** A duty as it is edited. A type's duties keep the order in which they were made. */
@Entity
@Table(name = "duty")
public class StoredDuty extends VersionedEntity {
  private long periodTypeId;

  @NotBlank
  @Size(max = Limits.NAME_LENGTH)
  private String code;

  @NotNull
  @ManyToOne(optional = false)
  @JoinColumn(name = "place_id")
  private Place place;

  @Min(0)
  private int startMinute;

  @Max(Limits.CLOCK_MINUTES)
  private int endMinute;

  @Min(0)
  private int workMinutes;

  protected StoredDuty() {}

  public StoredDuty(long periodTypeId, Duty duty, Place place) {
    this.periodTypeId = periodTypeId;
    set(duty, place);
  }

  public long periodTypeId() {
    return periodTypeId;
  }

  public Place place() {
    return place;
  }

  /** Takes the duty's number and times, and the place that its label stands for. */
  public final void set(Duty duty, Place signOn) {
    code = duty.id();
    place = signOn;
    startMinute = duty.start();
    endMinute = duty.end();
    workMinutes = duty.work();
  }

  public Duty toDuty() {
    return new Duty(code, place.name(), startMinute, endMinute, workMinutes);
  }
}
