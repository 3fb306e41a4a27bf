package org.cuadrante.depot.duties;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cuadrante.depot.store.StoredPeriodType;
import org.cuadrante.model.text.InvalidInputException;
import org.junit.jupiter.api.Test;

class DutyStoreTest {
  private static final TypeDetails SUNDAY = new TypeDetails("Sunday", 'D', true);
  private final List<StoredPeriodType> others =
      List.of(new StoredPeriodType(1, "SUNDAY", 'D', false));

  @Test
  void aTypeMayKeepANameThatDiffersFromAnotherOnlyByCase() {
    assertThatCode(() -> DutyStore.requireSound(SUNDAY, "Sunday", List.of('D'), others))
        .doesNotThrowAnyException();
  }

  @Test
  void noTypeIsGivenSuchAName() {
    assertThatThrownBy(() -> DutyStore.requireSound(SUNDAY, "Saturday", List.of('D'), others))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Sunday");
  }
}
