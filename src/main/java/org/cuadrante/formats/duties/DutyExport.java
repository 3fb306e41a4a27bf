package org.cuadrante.formats.duties;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.SheetWriter;
import org.cuadrante.formats.text.NameList;
import org.cuadrante.model.Duty;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;

/** Writes duties as one table with a period-type column, which imports again as it is. */
public final class DutyExport {
  private final List<List<?>> rows = new ArrayList<>();
  private final Locale locale;

  public DutyExport(List<PeriodType> types, ServiceDay day, Locale locale) {
    this.locale = locale;
    List<Duty> all = types.stream().flatMap(type -> type.duties().stream()).toList();
    boolean detailed = all.stream().anyMatch(duty -> !duty.equals(duty.plain()));
    boolean withNeeds = all.stream().anyMatch(duty -> !duty.needs().isEmpty());
    rows.add(headings(detailed, withNeeds));
    for (PeriodType type : types) {
      for (Duty duty : type.duties()) {
        Object start =
            duty.start() < day.begins()
                ? day.write(duty.start())
                : Duration.ofMinutes(duty.start());
        List<Object> row =
            new ArrayList<>(
                List.of(
                    type.id(),
                    duty.id(),
                    duty.place(),
                    start,
                    Duration.ofMinutes(duty.end()),
                    Duration.ofMinutes(duty.work())));
        if (detailed) {
          row.add(requireNonNullElse(duty.endPlace(), ""));
          row.add(
              duty.breaks().stream()
                  .map(pause -> Hours.clock(pause.start()) + "-" + Hours.clock(pause.end()))
                  .collect(joining(" / ")));
        }
        if (withNeeds) {
          row.add(NameList.write(duty.needs()));
        }
        rows.add(row);
      }
    }
  }

  private List<String> headings(boolean detailed, boolean withNeeds) {
    List<Message> labels = new ArrayList<>();
    Stream.of(DutyField.values()).map(DutyField::label).forEach(labels::add);
    if (detailed) {
      labels.addAll(List.of(Message.of("dutysheet.endPlace"), Message.of("dutysheet.breaks")));
    }
    if (withNeeds) {
      labels.add(Message.of("contract.needs"));
    }
    return labels.stream().map(label -> label.in(locale)).toList();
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

  /** As CSV that Excel opens in columns, and without changing any duty's number. */
  public byte[] csvForExcel() {
    return SheetWriter.csvForExcel(rows, locale);
  }
}
