package org.cuadrante.formats.staff;

import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.formats.table.Doubt;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The best reading of a staff list, with whatever it leaves in doubt.
 *
 * @param understood it must not be imported while there are doubts
 * @param layout the columns of the first table
 * @param columnNames what an answer calls each column of that table
 */
public record StaffListReading(
    StaffSheet understood, List<Doubt> doubts, Layout<StaffField> layout, List<String> columnNames)
    implements Serializable {
  public StaffListReading {
    doubts = List.copyOf(doubts);
    columnNames = List.copyOf(columnNames);
  }

  /**
   * With no notation given, that of seniority is guessed. Whoever has a date of leaving before
   * today is left out.
   */
  public static StaffListReading of(
      Sheet sheet, @Nullable SeniorityNotation notation, Answers answers, LocalDate today) {
    return new StaffSheetReader(notation, answers, today).read(sheet);
  }

  /** These answers, and that no column holds a contract or qualifications. */
  public static Answers withoutConditions(Answers answers) {
    return answers.updatedBy(
        new Answers(
            null,
            StaffField.CONDITIONS.stream().collect(toMap(StaffField::topic, field -> Doubt.NONE))));
  }

  /** The sheet with each open question among its problems, which stops it from being imported. */
  public StaffSheet orRefusal(BiFunction<Doubt, Doubt.Choice, String> option) {
    Stream<Message> asked =
        doubts.stream()
            .flatMap(doubt -> doubt.asRefusal(choice -> option.apply(doubt, choice)).stream());
    return new StaffSheet(
        understood.rows(),
        understood.notation(),
        Stream.concat(asked, understood.problems().stream()).toList(),
        understood.notes());
  }
}
