package org.cuadrante.publishing.driver;

import java.time.ZoneId;

/**
 * The driver whom a sign-in or a link has shown the caller to be.
 *
 * @param acknowledged the id of the newest notice that they have acknowledged; 0 for none
 */
record Viewer(
    long driverId,
    String staffNumber,
    String name,
    long depotId,
    String depot,
    ZoneId timeZone,
    long acknowledged) {

  String label() {
    return staffNumber + " " + name;
  }
}
