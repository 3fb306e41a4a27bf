package org.cuadrante.depot.staff;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cuadrante.formats.staff.StaffField;
import org.cuadrante.formats.staff.StaffRow;
import org.cuadrante.formats.staff.StaffText;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Limits;
import org.cuadrante.model.Preference;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * What a manager says about a driver.
 *
 * @param seniority the place in the order of seniority, where 1 has served longest
 */
public record DriverDetails(
    String staffNumber,
    String name,
    int seniority,
    @Nullable String homePlace,
    Preference preference)
    implements Serializable {

  public DriverDetails {
    staffNumber = Labels.tidy(staffNumber);
    name = Labels.tidy(name);
    homePlace =
        homePlace == null || Labels.tidy(homePlace).isEmpty() ? null : Labels.tidy(homePlace);
  }

  /** Staff numbers that differ only in case belong to one driver. */
  static String key(String staffNumber) {
    return staffNumber.toUpperCase(Locale.ROOT);
  }

  public StaffRow row() {
    return new StaffRow(staffNumber, name, seniority, homePlace, preference);
  }

  DriverDetails at(@Nullable String place) {
    return new DriverDetails(staffNumber, name, seniority, place, preference);
  }

  List<Message> problems() {
    List<Message> problems = new ArrayList<>();
    StaffText.problem(staffNumber)
        .ifPresent(problem -> problems.add(problem.at(StaffField.NUMBER.label())));
    StaffText.problem(name).ifPresent(problem -> problems.add(problem.at(StaffField.NAME.label())));
    Optional.ofNullable(homePlace)
        .flatMap(StaffText::problem)
        .ifPresent(problem -> problems.add(problem.at(StaffField.HOME_PLACE.label())));
    if (seniority < 1 || seniority > Limits.DRIVERS) {
      problems.add(
          Message.of("staff.seniorityRange", Limits.DRIVERS).at(StaffField.SENIORITY.label()));
    }
    return problems;
  }

  /** One line for the audit trail. */
  String describe() {
    return "%s %s; seniority %s; home place %s; preference %s"
        .formatted(
            staffNumber,
            name,
            seniority,
            homePlace == null ? "none" : homePlace,
            preference.name().toLowerCase(Locale.ROOT));
  }
}
