package org.cuadrante.benchmark.crash;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.util.concurrent.CountDownLatch;
import org.cuadrante.api.DepotScript;

/** Numbered writes of one kind, made one after another to a depot of their own. */
public abstract class Workload {

  private static final int MOST_WRITES_A_ROUND = 300;

  protected final DepotScript script;

  private int acknowledged;
  private int cutOff;
  private int storedUnacknowledged;

  protected Workload(DepotScript script) {
    this.script = script;
  }

  /**
   * Makes the write with this number, counting from 1, and returns when the server acknowledges it.
   */
  protected abstract void write(int number);

  /** How many writes the server holds. It fails unless each is whole and has its audit entry. */
  protected abstract int stored();

  /** Writes until the server is lost, and says when the first write has been acknowledged. */
  public void writeUntilKilled(CountDownLatch underWay) {
    try {
      for (int made = 0; made < MOST_WRITES_A_ROUND; made++) {
        write(acknowledged + 1);
        acknowledged++;
        if (made == 0) {
          underWay.countDown();
        }
      }
    } catch (UncheckedIOException killed) {
      if (!(killed.getCause() instanceof ConnectException)) {
        cutOff++;
      }
    }
  }

  /**
   * After a restart: all that was acknowledged is there, and the write that was cut off is whole or
   * absent.
   */
  public void check() {
    int stored = stored();
    assertThat(stored)
        .as("%s stored", getClass().getSimpleName())
        .isBetween(acknowledged, acknowledged + 1);
    storedUnacknowledged += stored - acknowledged;
    acknowledged = stored;
  }

  public String row() {
    return "| %s | %d | %d | %d |"
        .formatted(
            getClass().getSimpleName(),
            acknowledged - storedUnacknowledged,
            cutOff,
            storedUnacknowledged);
  }

  protected int auditEntries(String action) {
    int count = 0;
    for (long below = Long.MAX_VALUE; ; ) {
      JsonNode page =
          script
              .api()
              .read(
                  "api/audit/entries?count=1000&depot=%d&action=%s&below=%d"
                      .formatted(script.depot(), action, below));
      if (page.isEmpty()) {
        return count;
      }
      count += page.size();
      below = page.get(page.size() - 1).get("number").asLong();
    }
  }
}
