package org.cuadrante.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.cuadrante.formats.json.ScenarioFile;
import org.cuadrante.model.Scenario;
import org.junit.jupiter.api.Test;

/** What a script needs between a blank depot and a solve: period types, places and the calendar. */
class SetUpRoutesIT extends HttpTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 4, 26);
  private static final LocalDate LABOUR_DAY = LocalDate.of(2027, 5, 1);

  @Test
  void seasonsHolidaysAndSingleDatesReachTheScenario() {
    DepotScript script = spanishDepot();
    admin()
        .post(script.path("period-types"), Map.of("name", "Fair", "shift", "D", "holiday", false))
        .expect(200);
    ObjectNode calendar = (ObjectNode) admin().read(script.path("calendar"));
    assertThat(calendar.at("/holidays/0/date").asText()).isEqualTo(LABOUR_DAY.toString());

    calendar
        .withArray("seasons")
        .addPOJO(
            Map.of(
                "name",
                "Fair week",
                "stretches",
                List.of(stretch(7, 7)),
                "week",
                Map.of("monday", Map.of("D", "Fair"))));
    calendar
        .putArray("holidays")
        .addPOJO(Map.of("date", MONDAY.plusDays(1).toString(), "name", "Town feast"));
    calendar.putArray("excluded").addPOJO(stretch(2, 3));
    calendar
        .putArray("dates")
        .addPOJO(Map.of("date", MONDAY.plusDays(4).toString(), "types", Map.of("D", "Sunday")));
    JsonNode stored = admin().send("PUT", script.path("calendar"), calendar).expect(200).json();

    Scenario scenario =
        ScenarioFile.read(admin().get(script.withPatterns().path("scenario")).expect(200).body());
    assertThat(scenario.calendar().headMap(MONDAY.plusDays(9)).values())
        .flatMap(types -> types)
        .containsExactly("Weekday", "Holiday", "Sunday", "Saturday", "Sunday", "Fair", "Weekday");
    assertThat(stored.at("/seasons/1/week/monday/D").asText()).isEqualTo("Fair");
    admin().send("PUT", script.path("calendar"), calendar).expect(409);
  }

  @Test
  void aFaultyCalendarIsRefusedByNameAndNothingIsStored() {
    DepotScript script = spanishDepot();
    ObjectNode sound = (ObjectNode) admin().read(script.path("calendar"));
    Map<String, Object> faults =
        Map.of(
            "Fete", Map.of("date", MONDAY.toString(), "types", Map.of("D", "Fete")),
            "dates[0].date", Map.of("types", Map.of()),
            "X", Map.of("date", MONDAY.toString(), "types", Map.of("X", "")));

    faults.forEach(
        (named, date) -> {
          ObjectNode faulty = sound.deepCopy();
          faulty.putArray("dates").addPOJO(date);
          assertThat(admin().send("PUT", script.path("calendar"), faulty).expect(400).text())
              .contains(named);
        });

    assertThat(admin().read(script.path("calendar"))).isEqualTo(sound);
  }

  @Test
  void aLikelyMergeCanBeSentBackAsItIs() {
    DepotScript script = DepotScript.blank(admin(), unique("Places"), MONDAY, MONDAY);
    admin()
        .post(
            script.path("duties?periodType=Weekday"),
            "Duty,Place,Start,End\n1,39-Quay,05:00,12:00\n2,46A-Quay,06:00,13:00\n")
        .expect(200);

    JsonNode merged =
        admin()
            .post(
                script.path("places/merge"),
                admin().read(script.path("places/likely-merges")).get(0))
            .expect(200)
            .json();

    assertThat(merged)
        .hasToString("[{\"name\":\"Quay\",\"duties\":2,\"aliases\":[\"39-Quay\",\"46A-Quay\"]}]");
  }

  private DepotScript spanishDepot() {
    Map<String, String> depot =
        Map.of(
            "name",
            unique("Calendar"),
            "timeZone",
            "Europe/Madrid",
            "first",
            MONDAY.toString(),
            "last",
            MONDAY.plusDays(27).toString(),
            "holidays",
            "ES");
    return new DepotScript(admin(), admin().post("api/depots/blank", depot).expect(201).id())
        .withDuties(4, 0);
  }

  private static Map<String, String> stretch(int first, int last) {
    return Map.of(
        "first", MONDAY.plusDays(first).toString(), "last", MONDAY.plusDays(last).toString());
  }
}
