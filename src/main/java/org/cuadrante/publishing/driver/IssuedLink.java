package org.cuadrante.publishing.driver;

import org.cuadrante.access.Secret;
import org.cuadrante.depot.staff.StaffMember;

/** A new private link. This is the only time that its secret can be known. */
public record IssuedLink(StaffMember driver, Secret secret) {}
