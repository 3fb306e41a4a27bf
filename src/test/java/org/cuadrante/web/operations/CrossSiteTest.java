package org.cuadrante.web.operations;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossSiteTest {

  @ParameterizedTest
  @CsvSource({
    "GET, cross-site, https://other.example, false",
    "POST, same-origin, https://rosters.example, false",
    "POST, , , false",
    "POST, , https://rosters.example, false",
    "POST, cross-site, https://other.example, true",
    "DELETE, same-site, https://wiki.rosters.example, true",
    "POST, , https://rosters.example.other.example, true",
    "POST, , http://rosters.example:8081, true",
    "POST, , null, true"
  })
  void onlyAChangeFromAnotherOriginIsForged(
      String method, String fetchSite, String origin, boolean forged) {
    assertThat(CrossSite.forged(method, fetchSite, origin, "rosters.example")).isEqualTo(forged);
  }
}
