package org.cuadrante.formats.staff;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cuadrante.formats.sheet.SheetWriter;
import org.cuadrante.model.Preference;
import org.cuadrante.model.text.Message;

/**
 * Writes a staff list that can be edited in Excel and imported again. With no rows it is the
 * template.
 */
public final class StaffExport {

  private static final List<StaffField> COLUMNS =
      List.of(
          StaffField.NUMBER,
          StaffField.NAME,
          StaffField.SENIORITY,
          StaffField.HOME_PLACE,
          StaffField.PREFERENCE);

  private StaffExport() {}

  public static byte[] xlsx(List<StaffRow> drivers, Locale locale) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(COLUMNS.stream().map(field -> field.label().in(locale)).toList());
    for (StaffRow driver : drivers) {
      Preference preference = driver.preference();
      rows.add(
          List.of(
              driver.staffNumber(),
              driver.name(),
              Objects.toString(driver.seniority(), ""),
              Objects.toString(driver.homePlace(), ""),
              preference == null || preference == Preference.NONE
                  ? ""
                  : Message.of("staff.preference." + preference).in(locale)));
    }
    return SheetWriter.xlsx(Message.of("staff.title").in(locale), rows);
  }
}
