package org.cuadrante.formats.staff;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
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

  /** The columns of contracts and qualifications are written if any row has its conditions. */
  public static byte[] xlsx(List<StaffRow> drivers, Locale locale) {
    boolean withConditions = drivers.stream().anyMatch(driver -> driver.conditions() != null);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                COLUMNS.stream(), withConditions ? StaffField.CONDITIONS.stream() : Stream.empty())
            .map(field -> field.label().in(locale))
            .toList());
    drivers.forEach(driver -> rows.add(cells(driver, locale)));
    return SheetWriter.xlsx(Message.of("staff.title").in(locale), rows);
  }

  private static List<String> cells(StaffRow driver, Locale locale) {
    Preference preference = driver.preference();
    return Stream.concat(
            Stream.of(
                driver.staffNumber(),
                driver.name(),
                Objects.toString(driver.seniority(), ""),
                Objects.toString(driver.homePlace(), ""),
                preference == null || preference == Preference.NONE
                    ? ""
                    : Message.of("staff.preference." + preference).in(locale)),
            Stream.ofNullable(driver.conditions())
                .flatMap(conditions -> ConditionsCells.write(conditions, locale).stream()))
        .toList();
  }
}
