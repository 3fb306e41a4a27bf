package org.cuadrante.web.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PlainLogTest {

  @Test
  void aFailureBecomesOneLineWithItsCausesAndPlace() {
    assertThat(PlainLog.inOneLine(new IllegalStateException(new IOException("Disk\n\tfull"))))
        .startsWith("IllegalStateException < IOException: Disk full (PlainLogTest.java, line ");
  }
}
