package org.cuadrante.depot.store;

import jakarta.persistence.Entity;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.ZoneId;
import org.cuadrante.depot.settings.DepotSettings;
import org.cuadrante.model.Limits;
import org.hibernate.annotations.OptimisticLock;

/** A bus depot: the owner of everything else that a manager edits. */
@Entity
public class Depot extends VersionedEntity {
  @NotBlank
  @Size(max = Limits.NAME_LENGTH)
  private String name;

  @NotBlank private String timeZone;

  @NotBlank
  @Size(max = Limits.PERIOD_TYPES)
  private String shifts;

  @Min(0)
  @Max(DepotSettings.LATEST_SERVICE_DAY_START)
  private int serviceDayStart;

  private boolean archived;

  @OptimisticLock(excluded = true)
  private long revision;

  protected Depot() {}

  public Depot(DepotSettings settings) {
    set(settings);
  }

  public String name() {
    return name;
  }

  public DepotSettings settings() {
    return new DepotSettings(
        name, ZoneId.of(timeZone), DepotSettings.shiftsOf(shifts), serviceDayStart);
  }

  public final void set(DepotSettings settings) {
    name = settings.name();
    timeZone = settings.timeZone().getId();
    shifts = settings.shiftLetters();
    serviceDayStart = settings.serviceDayStart();
  }

  /** Grows with every edit of anything in the depot; the version grows only with its settings. */
  public long revision() {
    return revision;
  }

  void countEdit() {
    revision++;
  }

  /** An archived depot can be read and copied, but not edited. */
  public boolean archived() {
    return archived;
  }

  public void setArchived(boolean archived) {
    this.archived = archived;
  }
}
