package org.cuadrante.formats.staff;

import java.io.Serializable;
import org.cuadrante.model.Preference;
import org.jspecify.annotations.Nullable;

/**
 * One driver of a staff list. What the file does not say is null, so that an import leaves it as it
 * is.
 *
 * @param seniority where 1 has served longest
 * @param homePlace empty if the file says that they have none
 */
public record StaffRow(
    String staffNumber,
    String name,
    @Nullable Integer seniority,
    @Nullable String homePlace,
    @Nullable Preference preference,
    @Nullable String phone,
    @Nullable String email,
    @Nullable ConditionsRow conditions)
    implements Serializable {
  public StaffRow(
      String staffNumber,
      String name,
      @Nullable Integer seniority,
      @Nullable String homePlace,
      @Nullable Preference preference,
      @Nullable String phone,
      @Nullable String email) {
    this(staffNumber, name, seniority, homePlace, preference, phone, email, null);
  }

  public StaffRow(
      String staffNumber,
      String name,
      @Nullable Integer seniority,
      @Nullable String homePlace,
      @Nullable Preference preference,
      @Nullable String phone) {
    this(staffNumber, name, seniority, homePlace, preference, phone, null);
  }

  public StaffRow(
      String staffNumber,
      String name,
      @Nullable Integer seniority,
      @Nullable String homePlace,
      @Nullable Preference preference) {
    this(staffNumber, name, seniority, homePlace, preference, null);
  }

  public StaffRow withConditions(ConditionsRow other) {
    return new StaffRow(staffNumber, name, seniority, homePlace, preference, phone, email, other);
  }
}
