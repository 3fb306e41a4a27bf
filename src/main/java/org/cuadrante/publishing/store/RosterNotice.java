package org.cuadrante.publishing.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import org.cuadrante.publishing.roster.DriverChanges;
import org.cuadrante.publishing.roster.Notice;
import org.cuadrante.publishing.roster.NoticeKind;
import org.hibernate.annotations.Immutable;

/** A {@link Notice} as it is stored. */
@Entity
@Immutable
public class RosterNotice {

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Column(nullable = false)
  private long depotId;

  @Column(nullable = false)
  private long driverId;

  @NotNull private String kind;
  @NotNull private Instant issuedAt;
  private int versionNumber;
  @NotNull private String note;
  @NotNull private byte[] packedChanges;

  protected RosterNotice() {}

  public RosterNotice(
      long depotId,
      NoticeKind kind,
      Instant issuedAt,
      int version,
      String note,
      DriverChanges affected) {
    this.depotId = depotId;
    driverId = affected.driver().id();
    this.kind = kind.name();
    this.issuedAt = issuedAt;
    versionNumber = version;
    this.note = note;
    packedChanges = PackedDays.packChanges(affected.changes());
  }

  public Notice notice() {
    return new Notice(
        id,
        NoticeKind.valueOf(kind),
        issuedAt,
        versionNumber,
        note,
        PackedDays.unpackChanges(packedChanges));
  }
}
