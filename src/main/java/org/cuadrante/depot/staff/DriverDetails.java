package org.cuadrante.depot.staff;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    staffNumber = staffNumber.strip();
    name = name.strip();
    homePlace = homePlace == null || homePlace.isBlank() ? null : homePlace.strip();
  }

  /** Staff numbers that differ only in case belong to one driver. */
  static String key(String staffNumber) {
    return staffNumber.toUpperCase(Locale.ROOT);
  }

  List<Message> problems() {
    List<Message> problems = new ArrayList<>();
    checkText(staffNumber, "staff.number", problems);
    checkText(name, "staff.name", problems);
    if (homePlace != null) {
      checkText(homePlace, "staff.homePlace", problems);
    }
    if (seniority < 1 || seniority > Limits.DRIVERS) {
      problems.add(
          Message.of("staff.seniorityRange", Limits.DRIVERS).at(Message.of("staff.seniority")));
    }
    return problems;
  }

  private static void checkText(String text, String field, List<Message> problems) {
    if (text.isEmpty()) {
      problems.add(Message.of("staff.empty").at(Message.of(field)));
    } else if (text.length() > Limits.NAME_LENGTH) {
      problems.add(Message.of("staff.tooLong", Limits.NAME_LENGTH).at(Message.of(field)));
    } else if (text.chars().anyMatch(Character::isISOControl)) {
      problems.add(Message.of("staff.oneLine").at(Message.of(field)));
    }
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
