package org.cuadrante.planning;

import jakarta.ejb.EJBException;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.cuadrante.solver.Progress;
import org.cuadrante.solver.SolveMonitor;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the solver, which must not wait, and the database, through which progress reaches
 * a page and Stop reaches the solver, even from another server.
 */
final class RunWatch implements SolveMonitor {

  private static final Logger LOG = Logger.getLogger(RunWatch.class.getName());

  private final long runId;
  private final RunLedger ledger;
  private final BooleanSupplier serverClosing;
  private volatile @Nullable Progress latest;
  private volatile boolean stop;

  RunWatch(RunSummary run, RunLedger ledger, BooleanSupplier serverClosing) {
    this.runId = run.id();
    this.ledger = ledger;
    this.serverClosing = serverClosing;
    this.stop = run.stopRequested();
  }

  @Override
  public boolean stopRequested() {
    return stop || serverClosing.getAsBoolean();
  }

  @Override
  public void progress(Progress progress) {
    latest = progress;
  }

  /**
   * Stores the latest progress and looks for Stop. The solve goes on while the database is away.
   */
  void report() {
    try {
      stop = !ledger.goesOn(runId, latest);
    } catch (EJBException unreachable) {
      LOG.log(Level.FINE, "Progress was not stored", unreachable);
    }
  }
}
