package org.cuadrante.planning;

/** Where a run stands. */
public enum RunStatus {
  /** Waiting for its turn. */
  QUEUED,
  RUNNING,
  DONE,
  /** Ended on request. If it had begun, it has kept its best plan. */
  STOPPED,
  FAILED;

  public boolean ended() {
    return this != QUEUED && this != RUNNING;
  }
}
