package org.cuadrante.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cuadrante.model.Assignment;
import org.cuadrante.model.Plan;
import org.cuadrante.model.PlanSummary;
import org.cuadrante.model.ReliefRoster;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.ScenarioBuilder;
import org.cuadrante.model.TaskList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanFileTest {
  private static final TaskList LIST = new TaskList("P", Map.of("weekday", "1", "saturday", "9"));
  private static final Plan PLAN =
      new Plan(
          new PlanSummary(5, 1, 1, new BigDecimal("410.8"), new BigDecimal("778"), true),
          List.of(LIST),
          List.of(
              new ReliefRoster(
                  List.of(new Assignment(LocalDate.of(2027, 3, 16), "weekday", "2")))));

  @Test
  void aPlanReadsBackEqualWithTwoDecimals() {
    byte[] file = PlanFile.write(PLAN);
    assertThat(PlanFile.read(file)).isEqualTo(PLAN);
    assertThat(new String(file, UTF_8))
        .contains(
            "\"worstDeviationMinutes\": 410.80, \"totalDeviationMinutes\": 778.00",
            "{\"date\": \"2027-03-16\", \"periodType\": \"weekday\", \"duty\": \"2\"}");
  }

  @Test
  void aPlanOfManyChunksReadsBackEqualWhateverItsCharacters() {
    List<ReliefRoster> relief =
        IntStream.range(0, 40)
            .mapToObj(
                line ->
                    new ReliefRoster(
                        IntStream.range(0, 100)
                            .mapToObj(
                                day ->
                                    new Assignment(
                                        LocalDate.of(2027, 1, 1).plusDays(day),
                                        "día {\"🚌\"}",
                                        "Ñ" + line))
                            .toList()))
            .toList();
    Plan plan = new Plan(PLAN.summary(), PLAN.regulars(), relief);

    assertThat(PlanFile.read(PlanFile.write(plan))).isEqualTo(plan);
  }

  @Test
  void taskListsCanBeKeptOnTheirOwn() {
    assertThat(PlanFile.readTaskLists(PlanFile.writeTaskLists(List.of(LIST))))
        .containsExactly(LIST);
    assertThat(PlanFile.readTaskLists(PlanFile.writeTaskLists(List.of()))).isEmpty();
  }

  @Test
  void anUnknownKeyIsRefusedWithItsPlace() {
    byte[] file =
        new String(PlanFile.write(PLAN), UTF_8).replace("periodType", "type").getBytes(UTF_8);
    assertThatThrownBy(() -> PlanFile.read(file))
        .hasMessageStartingWith("relief[0].assignments[0]: Unknown key “type”");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "regulars": []                              | 0
      "regulars": [], "summary": {"regulars": 0}  | 0
      "regulars": [], "summary": {"regulars": 3}  | 1
      "regulars": [], "relief": []                | 7
      """)
  void aDraftAnswersOnlyForWhatItStates(String keys, int faults) {
    Scenario scenario =
        ScenarioBuilder.aScenario()
            .pattern("P", "DDDDD..")
            .type("day", ScenarioBuilder.duty("1", "North", "06:00", "14:00"))
            .weeks(1, "day", "day", "day")
            .build();
    PlanDraft draft =
        PlanFile.readDraft(("{\"format\": \"cuadrante-plan/1\", " + keys + "}").getBytes(UTF_8));
    assertThat(draft.faults(scenario)).hasSize(faults);
  }
}
