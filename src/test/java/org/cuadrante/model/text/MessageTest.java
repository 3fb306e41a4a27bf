package org.cuadrante.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class MessageTest {
  private static final Locale SPANISH = Locale.forLanguageTag("es-ES");

  @Test
  void itsPlaceAndItsArgumentsAreTranslatedWithIt() {
    Message fault =
        Message.of("fault.deviation", Hours.length(93_871), Hours.length(455))
            .at(Message.of("fault.line", 3));
    assertThat(fault.in(Locale.UK)).startsWith("Line 3: ").contains("1,564:31", "7:35");
    assertThat(fault.in(SPANISH)).startsWith("Línea 3: ").contains("1.564:31");
  }

  @Test
  void anArgumentIsNeverReadAsAFormat() {
    assertThat(Message.of("fault.places", List.of("{0}", "O'Hare")))
        .asString()
        .endsWith("{0}, O'Hare.");
  }

  @Test
  void aClockTimeRunsPastMidnight() {
    assertThat(List.of(Hours.clock(330), Hours.clock(1510))).containsExactly("05:30", "25:10");
  }
}
