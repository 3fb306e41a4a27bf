package org.cuadrante.publishing.driver;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;

/**
 * The newest notice that a driver has said they have seen. The audit trail keeps the earlier ones.
 */
@Entity
public class Acknowledgement {

  @Id private long driverId;
  private long noticeId;
  @NotNull private Instant acknowledgedAt;

  protected Acknowledgement() {}

  Acknowledgement(long driverId, long noticeId, Instant acknowledgedAt) {
    this.driverId = driverId;
    this.noticeId = noticeId;
    this.acknowledgedAt = acknowledgedAt;
  }

  long driverId() {
    return driverId;
  }

  long noticeId() {
    return noticeId;
  }

  Instant acknowledgedAt() {
    return acknowledgedAt;
  }
}
