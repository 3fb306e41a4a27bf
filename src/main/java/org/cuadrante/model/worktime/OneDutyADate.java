package org.cuadrante.model.worktime;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DriverDays;
import org.cuadrante.model.text.Message;

/** Nobody drives two duties on one service date. */
public record OneDutyADate() implements WorkingTimeRule {

  @Override
  public List<Breach> breaches(DriverDays days) {
    List<DatedDuty> duties = days.duties();
    List<Breach> breaches = new ArrayList<>();
    for (int next = 1; next < duties.size(); next++) {
      LocalDate date = duties.get(next).date();
      if (date.isEqual(duties.get(next - 1).date())) {
        breaches.add(new Breach(DateRange.of(date), Message.of("fault.twoDutiesOnADate", date)));
      }
    }
    return breaches;
  }

  @Override
  public int reachDays() {
    return 0;
  }
}
