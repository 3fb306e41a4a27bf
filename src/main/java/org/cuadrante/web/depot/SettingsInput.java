package org.cuadrante.web.depot;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.cuadrante.depot.settings.DepotSettings;

/** A depot's settings as they are being typed. */
public final class SettingsInput implements Serializable {
  private static final long serialVersionUID = 1L;

  private String name;
  private String timeZone;
  private String shifts;
  private int serviceDayStart;

  SettingsInput(DepotSettings settings) {
    name = settings.name();
    timeZone = settings.timeZone().getId();
    shifts = settings.shifts().stream().map(String::valueOf).collect(joining(", "));
    serviceDayStart = settings.serviceDayStart();
  }

  DepotSettings toSettings() {
    return new DepotSettings(
        name.strip(), ZoneId.of(timeZone), DepotSettings.shiftsOf(shifts), serviceDayStart);
  }

  /** The zones that are named after a place, and the one chosen whatever it is. */
  public List<String> getTimeZones() {
    Stream<String> places =
        ZoneId.getAvailableZoneIds().stream()
            .filter(
                zone ->
                    zone.matches(
                        "(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"));
    return Stream.concat(places, Stream.of("UTC", timeZone)).distinct().sorted().toList();
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getTimeZone() {
    return timeZone;
  }

  public void setTimeZone(String timeZone) {
    this.timeZone = timeZone;
  }

  public String getShifts() {
    return shifts;
  }

  public void setShifts(String shifts) {
    this.shifts = shifts;
  }

  public int getServiceDayStart() {
    return serviceDayStart;
  }

  public void setServiceDayStart(int serviceDayStart) {
    this.serviceDayStart = serviceDayStart;
  }
}
