package org.cuadrante.publishing.inforce;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.depot.staff.StaffConditions;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.cover.Workforce;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.publishing.roster.Schedule;
import org.cuadrante.publishing.store.Schedules;

/** Finds published duties that their drivers will not be allowed to drive when the day comes. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class ConditionsWarnings {
  @Inject private StaffConditions staffConditions;
  @Inject private Schedules schedules;

  /** The first such duty of one driver, and what is wrong with it. */
  public record Warning(NamedDriver driver, LocalDate date, Message why) {}

  /** From today on, the soonest first. */
  public List<Warning> of(long depotId) {
    return staffConditions.of(depotId).isEmpty()
        ? List.of()
        : from(schedules.today(depotId), schedules.of(depotId), schedules.workforce(depotId));
  }

  static List<Warning> from(LocalDate today, Schedule schedule, Workforce workforce) {
    List<Warning> warnings = new ArrayList<>();
    for (NamedDriver driver : workforce.staff()) {
      DriverConditions conditions = workforce.conditionsOf(driver.id());
      schedule.timeline().datesAfter(today.minusDays(1)).stream()
          .flatMap(ahead -> schedule.daysOf(driver.id(), ahead).duties().stream())
          .flatMap(
              duty ->
                  conditions
                      .objection(duty)
                      .map(why -> new Warning(driver, duty.date(), why))
                      .stream())
          .findFirst()
          .ifPresent(warnings::add);
    }
    warnings.sort(Comparator.comparing(Warning::date));
    return warnings;
  }
}
