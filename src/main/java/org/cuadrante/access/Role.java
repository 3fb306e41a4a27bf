package org.cuadrante.access;

/** What an account is for. */
public enum Role {
  /** Manages accounts, and every depot. */
  ADMINISTRATOR(Roles.ADMINISTRATOR),
  /** Manages the depots that the account names. */
  MANAGER(Roles.MANAGER),
  /** Reads every depot and the audit trail, and changes nothing. */
  AUDITOR(Roles.AUDITOR),
  /** Sees one driver's published roster. */
  DRIVER(Roles.DRIVER);

  private final String group;

  Role(String group) {
    this.group = group;
  }

  /** The name by which the server knows this role. */
  public String group() {
    return group;
  }
}
