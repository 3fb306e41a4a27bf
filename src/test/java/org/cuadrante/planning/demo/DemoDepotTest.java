package org.cuadrante.planning.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.check.ScenarioCheck;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The demo is sound in both languages, and has the dimensions of the thesis's case. */
class DemoDepotTest {

  @ParameterizedTest
  @ValueSource(strings = {"en", "es"})
  void hasTheDimensionsOfTheThesis(String language) {
    Scenario demo = DemoDepot.scenario(new Locale(language));

    assertThat(ScenarioCheck.problems(demo)).isEmpty();
    assertThat(ScenarioCheck.warnings(demo)).isEmpty();
    assertThat(Sizing.of(demo).programVariables()).isEqualTo(14_000_000);
    assertThat(Sizing.of(demo).programConstraints()).isEqualTo(3_344);
  }
}
