package org.cuadrante.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.cuadrante.model.text.Hours;
import org.cuadrante.testing.Caller;

/** Takes a made-up depot from duty sheets to an amended roster, by the routes alone. */
public record DepotScript(ApiClient api, long depot) {

  private static final Set<String> UNFINISHED = Set.of("queued", "running");
  private static final List<String> PLACES = List.of("Garage", "Estación", "Harbour");

  /** The ids of all that {@link #publishSmallRoster} made. */
  public record Published(
      DepotScript script, long run, long publication, long driver, String key) {}

  public static DepotScript blank(ApiClient api, String name, LocalDate first, LocalDate last) {
    Map<String, String> depot =
        Map.of(
            "name",
            name,
            "timeZone",
            "Europe/Madrid",
            "first",
            first.toString(),
            "last",
            last.toString());
    return new DepotScript(api, api.post("api/depots/blank", depot).expect(201).id());
  }

  /** A date that lies ahead in any time zone, so that a roster for it can be amended. */
  public static LocalDate soon() {
    return LocalDate.now(ZoneOffset.UTC).plusDays(3);
  }

  /** Four weeks of four duties, with staff, published from the given date. */
  public static Published publishSmallRoster(ApiClient api, String name, LocalDate first) {
    DepotScript script =
        blank(api, name, first, first.plusDays(27)).withDuties(4, 0).withPatterns();
    long driver = script.importStaff(9).get(0).get("id").asLong();
    long run = script.solve(1);
    long publication = script.publish(run, Map.of());
    return new Published(
        script, run, publication, driver, script.issueLinks().get(0).get("key").asText());
  }

  /**
   * A sheet of so many weekday duties and half as many at weekends. Each variant moves them all.
   */
  public static String dutySheet(int weekdayDuties, int variant) {
    StringBuilder sheet = new StringBuilder("Period type,Duty,Place,Start,End\n");
    for (String type : List.of("Weekday", "Saturday", "Sunday", "Holiday")) {
      int count = type.equals("Weekday") ? weekdayDuties : weekdayDuties / 2;
      for (int duty = 0; duty < count; duty++) {
        int start = 6 * 60 + duty * 37 % 120 + variant % 600;
        sheet
            .append(
                String.join(
                    ",",
                    type,
                    type.substring(0, 2) + (duty + 1),
                    PLACES.get(duty / 12 % PLACES.size()),
                    Hours.clock(start),
                    Hours.clock(start + 420 + duty * 13 % 70)))
            .append('\n');
      }
    }
    return sheet.toString();
  }

  public String path(String rest) {
    return "api/depots/" + depot + "/" + rest;
  }

  public DepotScript withDuties(int weekdayDuties, int variant) {
    api.post(path("duties"), dutySheet(weekdayDuties, variant)).expect(200);
    return this;
  }

  public DepotScript withPatterns() {
    api.post(path("patterns/generated")).expect(200);
    return this;
  }

  public JsonNode importStaff(int drivers) {
    String rows =
        IntStream.rangeClosed(1, drivers)
            .mapToObj(number -> "S%04d,Inés Muñoz %d,%d\n".formatted(number, number, number))
            .collect(joining());
    return api.post(path("drivers"), "Staff number,Name,Seniority\n" + rows).expect(200).json();
  }

  public JsonNode issueLinks() {
    return api.post(path("drivers/links")).expect(200).json();
  }

  /** Gives a driver an account with the first password, and returns its username. */
  public String accountOf(long driver) {
    String username = "driver-" + UUID.randomUUID();
    Map<String, Object> account =
        Map.of(
            "username",
            username,
            "password",
            Caller.FIRST_PASSWORD,
            "role",
            "driver",
            "depots",
            List.of(depot),
            "driverId",
            driver);
    api.post("api/accounts", account).expect(201);
    return username;
  }

  public long start(int seconds) {
    return api.post(path("runs"), Map.of("seconds", seconds)).expect(202).id();
  }

  public String status(long run) {
    return api.read("api/runs/" + run).get("status").asText();
  }

  /** Waits for a run to end, and says how it did. */
  public String outcome(long run) {
    return Awaitility.await("run " + run)
        .atMost(Duration.ofMinutes(10))
        .until(() -> status(run), status -> !UNFINISHED.contains(status));
  }

  public long solve(int seconds) {
    long run = start(seconds);
    assertThat(outcome(run)).isEqualTo("done");
    return run;
  }

  public long publish(long run, Map<String, String> request) {
    api.post("api/runs/" + run + "/allocation").expect(200);
    return api.post("api/runs/" + run + "/publication", request).expect(201).id();
  }

  public static Map<String, Object> absence(long driver, LocalDate first, int days) {
    return Map.of(
        "driverId",
        driver,
        "first",
        first.toString(),
        "last",
        first.plusDays(days - 1).toString(),
        "kind",
        "leave",
        "reason",
        "A made-up absence");
  }

  /** Records an absence, and returns the amendment. */
  public JsonNode amend(long driver, LocalDate first, int days) {
    return api.post(path("amendments/absence"), absence(driver, first, days)).expect(200).json();
  }
}
