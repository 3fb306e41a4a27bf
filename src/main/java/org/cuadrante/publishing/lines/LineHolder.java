package org.cuadrante.publishing.lines;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.validation.constraints.Positive;

/** The driver who is to hold one line of a run's plan. */
@Entity
public class LineHolder {

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Column(nullable = false)
  private long runId;

  @Positive
  @Column(nullable = false)
  private int lineNumber;

  @Column(nullable = false)
  private long driverId;

  protected LineHolder() {}

  LineHolder(long runId, int lineNumber, long driverId) {
    this.runId = runId;
    this.lineNumber = lineNumber;
    this.driverId = driverId;
  }
}
