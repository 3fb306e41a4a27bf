package org.cuadrante.publishing.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.cuadrante.publishing.roster.Move;
import org.cuadrante.publishing.roster.NamedDriver;
import org.hibernate.annotations.Immutable;

/** One driver's date in an amendment. It holds no reason, so a driver's page can read it freely. */
@Entity
@Immutable
public class AmendmentMove {

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private long amendmentId;

  @Column(nullable = false)
  private long depotId;

  private int versionNumber;
  private long driverId;
  @NotNull private String staffNumber;
  @NotNull private String driverName;

  @NotNull
  @Column(nullable = false)
  private LocalDate serviceDate;

  @NotNull private byte[] packedChange;
  @NotNull private Instant madeAt;

  protected AmendmentMove() {}

  AmendmentMove(long amendmentId, long depotId, Move move, Instant madeAt) {
    this.amendmentId = amendmentId;
    this.depotId = depotId;
    versionNumber = move.version();
    driverId = move.driver().id();
    staffNumber = move.driver().staffNumber();
    driverName = move.driver().name();
    serviceDate = move.date();
    packedChange = PackedDays.packChanges(List.of(move.change()));
    this.madeAt = madeAt;
  }

  public long amendmentId() {
    return amendmentId;
  }

  public Instant madeAt() {
    return madeAt;
  }

  public Move move() {
    return new Move(
        versionNumber,
        new NamedDriver(driverId, staffNumber, driverName),
        PackedDays.unpackChanges(packedChange).get(0));
  }
}
