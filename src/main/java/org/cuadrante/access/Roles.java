package org.cuadrante.access;

/** The names of the {@link Role}s, as constants for {@code @RolesAllowed}. */
public final class Roles {

  public static final String ADMINISTRATOR = "administrator";
  public static final String MANAGER = "manager";
  public static final String AUDITOR = "auditor";
  public static final String DRIVER = "driver";

  private Roles() {}
}
