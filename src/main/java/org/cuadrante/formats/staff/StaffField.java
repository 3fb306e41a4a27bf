package org.cuadrante.formats.staff;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.Field;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Share;
import org.cuadrante.model.text.Message;

/**
 * The columns of a staff list. The headings here serve programs that call {@link Layout#guess};
 * {@link StaffListReading} goes by them for the {@link #CONDITIONS}, and for the rest by the fuller
 * lists in {@code headings/}.
 */
public enum StaffField implements Field {
  NUMBER(
      "staff number, staff no, staff nr, staff id, employee number, employee no, employee id, payroll number, payroll no, driver number, driver no, driver id, badge, badge number, badge no,"
          + " número de empleado, nº empleado, n.º empleado, num empleado, nº conductor, número de conductor, código de empleado, matrícula",
      "id, code, number, no, nr, staff, código, cod, número, num, nº, n.º",
      "employee, driver, empleado, conductor"),
  NAME(
      "name, full name, driver name, employee name, staff name, first name, forename, given name, nombre, nombre completo, nombre y apellidos, apellidos y nombre, apellidos nombre",
      "driver, employee, conductor, empleado, trabajador"),
  SURNAME("surname, last name, family name, apellidos, apellido, primer apellido, apellido 1"),
  SECOND_SURNAME("second surname, segundo apellido, apellido 2"),
  SENIORITY(
      "seniority, seniority number, seniority date, rank, antigüedad, fecha de antigüedad, escalafón",
      "years of service, service years, years, start date, hire date, date hired, joined, date joined, años de servicio, años, fecha de alta, alta, fecha de ingreso, ingreso"),
  HOME_PLACE(
      "home place, preferred place, lugar habitual, lugar preferido",
      "place, base, home base, home depot, location, lugar",
      "depot, garage, cochera, centro"),
  PREFERENCE(
      "preference, shift preference, preferred shift, prefers, early late, early or late, preferencia, turno preferido, prefiere",
      "shift, turno"),
  PHONE("phone, phone number, telephone, mobile, teléfono, móvil"),
  EMAIL("email, e-mail, email address, correo, correo electrónico"),
  CONTRACT(
      "contract, contract name, contrato, nombre del contrato", "contract type, tipo de contrato"),
  SHARE(
      "share of full time, fte, full time equivalent, parte del tiempo completo, porcentaje de jornada, coeficiente de parcialidad",
      "share, fraction, percent, percentage, part time, parte, fracción, porcentaje, jornada, parcialidad"),
  WEEKDAYS(
      "days of the week, días de la semana",
      "days, weekdays, working days, work days, available days, días, días de trabajo, días disponibles"),
  EARLIEST_START(
      "earliest start, earliest start time, earliest sign on, inicio más temprano",
      "earliest, not before, no antes de"),
  LATEST_END(
      "latest end, latest end time, latest finish, latest sign off, fin más tardío",
      "latest, not after, no después de"),
  QUALIFICATIONS("qualifications, qualification, habilitaciones, habilitación, cualificaciones");

  /** The columns that say how much a driver works, and when. */
  static final List<StaffField> LIMITS = List.of(SHARE, WEEKDAYS, EARLIEST_START, LATEST_END);

  /** The columns of a driver's contract and qualifications. */
  public static final List<StaffField> CONDITIONS =
      List.of(CONTRACT, SHARE, WEEKDAYS, EARLIEST_START, LATEST_END, QUALIFICATIONS);

  private final String headings;

  StaffField(String... headings) {
    this.headings = String.join("\n", headings);
  }

  @Override
  public List<String> headings() {
    return headings.lines().toList();
  }

  @Override
  public double fit(List<String> values) {
    return switch (this) {
      case NUMBER ->
          values.stream().filter(StaffField::hasDigit).distinct().count() / (double) values.size();
      case SENIORITY, PHONE -> Field.share(values, StaffField::hasDigit);
      case EMAIL -> Field.share(values, StaffText::isAnEmail);
      case NAME, SURNAME, SECOND_SURNAME -> Field.share(values, value -> !hasDigit(value));
      case HOME_PLACE -> Field.share(values, value -> PreferenceWords.read(value).isEmpty());
      case PREFERENCE -> Field.share(values, value -> PreferenceWords.read(value).isPresent());
      case CONTRACT, QUALIFICATIONS -> 1;
      case SHARE -> Field.share(values, value -> Share.parse(value).isPresent());
      case WEEKDAYS -> Field.share(values, value -> ConditionsCells.days(value).isPresent());
      case EARLIEST_START, LATEST_END ->
          Field.share(values, value -> ConditionsCells.clock(value).isPresent());
    };
  }

  /** How far down its {@link #headings} a heading stands, from 0 for the surest; −1 if nowhere. */
  int rankOf(String heading) {
    List<String> words = Labels.words(heading);
    return headings
        .lines()
        .map(rank -> Stream.of(rank.split(",")).map(Labels::words).anyMatch(words::equals))
        .toList()
        .indexOf(true);
  }

  /** Its name in an answer, as in {@code number=Badge}. */
  public String topic() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Message label() {
    return Message.of("staff.field." + name());
  }

  private static boolean hasDigit(String value) {
    return value.chars().anyMatch(Character::isDigit);
  }
}
