package org.cuadrante.publishing.roster;

import java.io.Serializable;
import org.cuadrante.depot.staff.StaffMember;

/** A driver under the number and name that they had when a roster named them. */
public record NamedDriver(long id, String staffNumber, String name) implements Serializable {

  public static NamedDriver of(StaffMember member) {
    return new NamedDriver(member.id(), member.staffNumber(), member.name());
  }

  @Override
  public String toString() {
    return name + " (" + staffNumber + ")";
  }
}
