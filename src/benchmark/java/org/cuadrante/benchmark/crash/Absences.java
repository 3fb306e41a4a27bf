package org.cuadrante.benchmark.crash;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuadrante.api.ApiClient;
import org.cuadrante.api.DepotScript;

/**
 * Records one absence after another. Each amendment must hold exactly the moves that its preview
 * showed.
 */
public final class Absences extends Workload {

  private static final int DAYS = 1_000;

  private final LocalDate first = DepotScript.soon();
  private final JsonNode staff;
  private final Map<Integer, JsonNode> proposed = new HashMap<>();

  public Absences(ApiClient api) {
    super(
        DepotScript.blank(api, "Absences", DepotScript.soon(), DepotScript.soon().plusDays(DAYS))
            .withDuties(8, 0)
            .withPatterns());
    staff = script.importStaff(14);
    script.publish(script.solve(3), Map.of());
  }

  @Override
  protected void write(int number) {
    Map<String, Object> absence =
        DepotScript.absence(
            staff.get(number / DAYS).get("id").asLong(), first.plusDays(number % DAYS), 1);
    proposed.put(
        number,
        script
            .api()
            .post(script.path("amendments/absence?preview=true"), absence)
            .expect(200)
            .json()
            .get("moves"));
    script.api().post(script.path("amendments/absence"), absence).expect(200);
  }

  @Override
  protected int stored() {
    List<JsonNode> newestFirst = new ArrayList<>();
    for (JsonNode page = page(0); !page.isEmpty(); page = page(newestFirst.size())) {
      page.forEach(newestFirst::add);
    }
    int written = newestFirst.size();
    for (int number = 1; number <= written; number++) {
      assertThat(newestFirst.get(written - number).get("moves"))
          .as("amendment %d", number)
          .containsExactlyInAnyOrderElementsOf(proposed.get(number));
    }
    assertThat(auditEntries("roster.amended")).isEqualTo(written);
    return written;
  }

  private JsonNode page(int skip) {
    return script.api().read(script.path("amendments?skip=" + skip));
  }
}
