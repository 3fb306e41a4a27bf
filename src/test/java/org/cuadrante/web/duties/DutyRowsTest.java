package org.cuadrante.web.duties;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DutyRowsTest {

  @Test
  void numbersWithinADutysNameSortBySize() {
    assertThat(List.of("002", "9", "10", "a/9", "A/10", "B1"))
        .isSortedAccordingTo(comparing(new DutyRows(List.of())::sortKey));
  }
}
