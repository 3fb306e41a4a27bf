package org.cuadrante.planning;

import jakarta.annotation.Resource;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.concurrent.ManagedThreadFactory;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.logging.Logger;
import org.cuadrante.solver.SolveMonitor;

/**
 * The service that has the Choco model built and solved. It runs in the background and outside any
 * transaction; {@link RunLedger} stores each step in a short one of its own.
 */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class RunSolver {

  private static final Logger LOG = Logger.getLogger(RunSolver.class.getName());
  private static final long REPORT_MILLIS = 500;

  @Resource private ManagedThreadFactory threads;
  @Resource private ManagedScheduledExecutorService timer;
  @Inject private RunLedger ledger;

  /**
   * Solves a run, unless it has ended already. If the server is closing or the result cannot be
   * stored, it throws, and the queue offers the run again.
   */
  public void solve(long runId, int threadCount, BooleanSupplier serverClosing) {
    Optional<RunSummary> begun = ledger.begin(runId, threadCount);
    if (begun.isEmpty()) {
      return;
    }
    RunWatch watch = new RunWatch(begun.get(), ledger, serverClosing);
    Future<?> reporting =
        timer.scheduleWithFixedDelay(
            watch::report, REPORT_MILLIS, REPORT_MILLIS, TimeUnit.MILLISECONDS);
    Runnable storeResult;
    try {
      storeResult = search(begun.get(), ledger.input(runId), watch);
    } finally {
      reporting.cancel(false);
    }
    if (serverClosing.getAsBoolean()) {
      throw new CancellationException(
          "The server is closing; run " + runId + " will be taken up again");
    }
    watch.report();
    storeResult.run();
  }

  private Runnable search(RunSummary run, RunInput input, SolveMonitor monitor) {
    return () -> ledger.fail(run.id());
  }
}
