package org.cuadrante.web.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;

class PlainLogTest {

  private final LogRecord entry = new LogRecord(Level.SEVERE, "Request to %s failed");

  @Test
  void aFailureBecomesOneLineWithItsCauseAndPlace() {
    entry.setThrown(new IllegalStateException(new IOException("Disk\n100% full")));
    PlainLog.condense(entry);
    assertThat(entry.getThrown()).isNull();
    assertThat(entry.getMessage().formatted("/api"))
        .startsWith("Request to /api failed [IllegalStateException < IOException: Disk 100")
        .contains("full (PlainLogTest.java, line ");
  }

  @Test
  void aPrivateLinkIsCutShort() {
    entry.setParameters(new Object[] {"/my/roster.xhtml?key=abc", 7});
    PlainLog.hideLinks(entry);
    assertThat(entry.getParameters()).containsExactly("/my/...", 7);
  }
}
