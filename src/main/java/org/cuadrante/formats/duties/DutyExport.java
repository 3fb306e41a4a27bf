package org.cuadrante.formats.duties;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.SheetWriter;
import org.cuadrante.model.Duty;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.text.Message;

/** Writes duties as one table with a period-type column, which imports again as it is. */
public final class DutyExport {
  private final List<List<?>> rows = new ArrayList<>();
  private final Locale locale;

  public DutyExport(List<PeriodType> types, ServiceDay day, Locale locale) {
    this.locale = locale;
    rows.add(Stream.of(DutyField.values()).map(field -> field.label().in(locale)).toList());
    for (PeriodType type : types) {
      for (Duty duty : type.duties()) {
        Object start =
            duty.start() < day.begins()
                ? day.write(duty.start())
                : Duration.ofMinutes(duty.start());
        rows.add(
            List.of(
                type.id(),
                duty.id(),
                duty.place(),
                start,
                Duration.ofMinutes(duty.end()),
                Duration.ofMinutes(duty.work())));
      }
    }
  }

  /** A few made-up duties that show what goes where. */
  public static DutyExport template(Locale locale) {
    String place = Message.of("dutysheet.template.place").in(locale);
    Duty early = new Duty("101", place, 5 * 60 + 30, 13 * 60 + 35, 7 * 60 + 35);
    Duty late = new Duty("102", place, 17 * 60 + 10, 25 * 60 + 10, 7 * 60 + 30);
    List<PeriodType> types =
        Stream.of(DayName.WEEKDAY, DayName.SATURDAY, DayName.SUNDAY)
            .map(day -> new PeriodType(day.label().in(locale), 'D', false, List.of(early, late)))
            .toList();
    return new DutyExport(types, ServiceDay.USUAL, locale);
  }

  public byte[] xlsx() {
    return SheetWriter.xlsx(Message.of("dutysheet.sheetName").in(locale), rows);
  }

  public byte[] csv() {
    return SheetWriter.csv(rows);
  }
}
