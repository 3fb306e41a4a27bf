package org.cuadrante.benchmark.crash;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.cuadrante.api.DepotScript;
import org.cuadrante.api.DepotScript.Published;

/**
 * Publishes one plan again and again, from alternate dates, so that each request makes a version.
 */
public final class Versions extends Workload {

  private final LocalDate first = DepotScript.soon();
  private final Published roster;
  private final String plan;
  private final List<String> driversDuties;

  public Versions(Published roster) {
    super(roster.script());
    this.roster = roster;
    plan = script.api().get("api/publications/" + roster.publication() + "/plan").text();
    driversDuties = driversDuties();
  }

  @Override
  protected void write(int number) {
    script
        .api()
        .post(
            "api/runs/" + roster.run() + "/publication",
            Map.of(
                "effectiveFrom", first.plusDays(number % 2).toString(), "note", "Write " + number))
        .expect(201);
  }

  @Override
  protected int stored() {
    JsonNode versions = script.api().read(script.path("publications"));
    int written = versions.size() - 1;
    for (int number = 1; number <= written; number++) {
      assertThat(versions.get(written - number).get("note").asText()).isEqualTo("Write " + number);
    }
    assertThat(script.api().get("api/publications/" + versions.get(0).get("id") + "/plan").text())
        .isEqualTo(plan);
    assertThat(driversDuties()).isEqualTo(driversDuties);
    assertThat(auditEntries("version.published")).isEqualTo(versions.size());
    return written;
  }

  private List<String> driversDuties() {
    return script
        .api()
        .get("my/calendar.ics?key=" + roster.key())
        .expect(200)
        .text()
        .lines()
        .filter(line -> line.startsWith("DTSTART"))
        .toList();
  }
}
