package org.cuadrante.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;
import static org.cuadrante.model.ScenarioBuilder.aScenario;
import static org.cuadrante.model.ScenarioBuilder.duty;

import java.util.List;
import java.util.Map;
import org.cuadrante.model.ReliefBound.Reason;
import org.junit.jupiter.api.Test;

/** The four lower bounds on the number of relief drivers. */
class LeftoversTest {
  private final ScenarioBuilder depot =
      aScenario()
          .type("early", duty("E", "North", "05:00", "13:00"))
          .type("late", duty("L", "North", "15:00", "23:00"))
          .type("both", duty("E", "North", "05:00", "13:00"), duty("L", "North", "15:00", "23:00"))
          .type("none")
          .pattern("Mon-Fri", "DDDDD..");

  @Test
  void whatARegularDrivesIsNotLeftOver() {
    Leftovers left =
        new Leftovers(
            depot.weeks(1, "both", "early", "none").build(),
            List.of(new TaskList("Mon-Fri", Map.of("both", "E"))));
    assertThat(left.on(MONDAY)).extracting(duty -> duty.duty().id()).containsExactly("L");
    assertThat(left.on(MONDAY.plusDays(5))).hasSize(1);
  }

  @Test
  void theBusiestDateNeedsADriverForEachDuty() {
    depot.weeks(1, "none", "both", "none");
    assertThat(bound(Reason.BUSIEST_DATE))
        .isEqualTo(new ReliefBound(Reason.BUSIEST_DATE, 2, MONDAY.plusDays(5), MONDAY.plusDays(5)));
  }

  @Test
  void sixDutiesAWeekAreTooManyForOneDriver() {
    depot.weeks(2, "early", "early", "none");
    assertThat(bound(Reason.WORKLOAD).drivers()).isEqualTo(2);
    assertThat(bound(Reason.DAYS_IN_A_ROW).drivers()).isEqualTo(1);
  }

  @Test
  void sevenDaysInARowNeedTwoDrivers() {
    depot.weeks(3, "none", "none", "none").weeks(1, "early", "early", "early");
    assertThat(bound(Reason.DAYS_IN_A_ROW))
        .isEqualTo(new ReliefBound(Reason.DAYS_IN_A_ROW, 2, MONDAY, MONDAY.plusDays(6)));
    assertThat(bound(Reason.WORKLOAD).drivers()).isEqualTo(1);
  }

  @Test
  void aLateDutyAndAnEarlyOneNextDayNeedTwoDrivers() {
    depot.weeks(1, "none", "late", "early");
    assertThat(new Leftovers(depot.build(), List.of()).tightestBound())
        .isEqualTo(
            new ReliefBound(Reason.DRIVING_OR_RESTING, 2, MONDAY.plusDays(5), MONDAY.plusDays(6)));
  }

  @Test
  void exactlyEnoughRestNeedsOnlyOne() {
    depot.rules(new Rules(120, 360, 6, null, false)).weeks(1, "none", "late", "early");
    assertThat(bound(Reason.DRIVING_OR_RESTING).drivers()).isEqualTo(1);
  }

  private ReliefBound bound(Reason reason) {
    return new Leftovers(depot.build(), List.of())
        .bounds().stream().filter(bound -> bound.reason() == reason).findFirst().orElseThrow();
  }
}
