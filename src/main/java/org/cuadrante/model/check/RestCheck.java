package org.cuadrante.model.check;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;

/** The rules of working time that hold for every driver, regular or relief. */
public final class RestCheck {

  private RestCheck() {}

  /**
   * Checks one driver's duties against a scenario's rules and time zone. The duties are in date
   * order, and need not come from that scenario.
   */
  public static List<Message> faults(Scenario scenario, List<DatedDuty> duties) {
    Rules rules = scenario.rules();
    List<Message> faults = new ArrayList<>();
    int daysInARow = 1;
    for (int i = 1; i < duties.size(); i++) {
      DatedDuty before = duties.get(i - 1);
      DatedDuty next = duties.get(i);
      if (next.date().equals(before.date())) {
        faults.add(Message.of("fault.twoDutiesOnADate", next.date()));
        continue;
      }
      daysInARow = next.date().equals(before.date().plusDays(1)) ? daysInARow + 1 : 1;
      if (daysInARow == rules.maxConsecutiveDays() + 1) {
        faults.add(
            Message.of("fault.daysInARow", daysInARow, next.date(), rules.maxConsecutiveDays()));
      }
      long rest = restMinutes(scenario, before, next);
      if (rest < rules.minRestMinutes()) {
        faults.add(
            Message.of(
                "fault.rest",
                Hours.length(rest),
                next.duty().id(),
                next.date(),
                Hours.length(rules.minRestMinutes())));
      }
    }
    return faults;
  }

  /** Elapsed time, so the night on which clocks go forward is an hour shorter. */
  private static long restMinutes(Scenario scenario, DatedDuty before, DatedDuty next) {
    return ChronoUnit.MINUTES.between(
        scenario.instant(before.date(), before.duty().end()),
        scenario.instant(next.date(), next.duty().start()));
  }
}
