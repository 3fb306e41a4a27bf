package org.cuadrante.publishing.amend;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cuadrante.access.Permissions;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.Depots;
import org.cuadrante.publishing.roster.DateRange;
import org.cuadrante.publishing.roster.Stretch;
import org.cuadrante.publishing.store.Schedules;
import org.cuadrante.publishing.store.VersionStore;

/** Draws up day sheets, as things stand or as they were known on an earlier date. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER, Roles.AUDITOR})
public class DaySheets {

  @Inject private Permissions permissions;
  @Inject private Schedules schedules;
  @Inject private VersionStore versions;
  @Inject private Depots depots;

  /** The sheet of a date; none if no version is in force on it. */
  public Optional<DaySheet> on(long depotId, LocalDate date) {
    permissions.requireRead(depotId);
    return schedules.on(depotId, date, Instant.MAX).map(version -> DaySheet.of(version, date));
  }

  /** The sheet of a date as it stood at the end of another, on the depot's clock. */
  public Optional<DaySheet> asKnownOn(long depotId, LocalDate date, LocalDate knownOn) {
    permissions.requireRead(depotId);
    Instant midnight = knownOn.plusDays(1).atStartOfDay(depots.timeZone(depotId)).toInstant();
    return schedules
        .on(depotId, date, midnight.minusNanos(1))
        .map(version -> DaySheet.of(version, date));
  }

  /** Today on the depot's clock. */
  public LocalDate today(long depotId) {
    permissions.requireRead(depotId);
    return schedules.today(depotId);
  }

  /** The first date from this one on that has a version in force, or else the last that had. */
  public Optional<LocalDate> nearestRosteredDate(long depotId, LocalDate date) {
    permissions.requireRead(depotId);
    List<DateRange> rostered =
        versions.timeline(depotId).stretches().stream().map(Stretch::dates).toList();
    return rostered.stream()
        .filter(dates -> !dates.last().isBefore(date))
        .findFirst()
        .map(dates -> dates.contains(date) ? date : dates.first())
        .or(() -> rostered.stream().map(DateRange::last).max(Comparator.naturalOrder()));
  }
}
