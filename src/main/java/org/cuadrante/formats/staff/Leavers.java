package org.cuadrante.formats.staff;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cuadrante.formats.sheet.Layout;
import org.cuadrante.formats.sheet.Row;
import org.cuadrante.formats.table.Answers;
import org.cuadrante.formats.table.Cells;
import org.cuadrante.formats.table.Cue;
import org.cuadrante.formats.table.Doubt;
import org.cuadrante.formats.table.Heading;
import org.cuadrante.formats.table.Table;
import org.cuadrante.formats.table.Vocabulary;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.model.text.Message;

/** Finds the rows of a staff list that are not serving drivers, and says why each is left out. */
final class Leavers {
  private static final Vocabulary STATES =
      new Vocabulary(EnumSet.of(Cue.LEFT, Cue.CANCELLED, Cue.ABSENT, Cue.ACTIVE, Cue.FILLER));
  private static final int MOST_DOUBTS = 10;

  private final Table table;
  private final Layout<StaffField> layout;
  private final Answers answers;
  private final LocalDate today;
  private final List<Integer> remarks;
  private final boolean dayFirst;
  private final Map<String, Heading> said = new HashMap<>();
  private final Map<String, Doubt> doubts = new LinkedHashMap<>();
  private String titleOfLeavers = "";

  Leavers(
      Table table, Layout<StaffField> layout, Answers answers, LocalDate today, boolean dayFirst) {
    this.table = table;
    this.layout = layout;
    this.answers = answers;
    this.today = today;
    this.dayFirst = dayFirst;
    remarks =
        IntStream.range(0, table.headings().size())
            .filter(
                column ->
                    mayHoldARemark(column)
                        && !table.heading(column).says(Cue.OTHER, Cue.PLACE, Cue.DEPOT, Cue.NAME))
            .boxed()
            .toList();
  }

  /**
   * In a personnel list, the "Contract" column may say "Terminated". In an export, which has every
   * column of a contract, it holds only names, and one of them may be "Retired".
   */
  private boolean mayHoldARemark(int column) {
    if (StaffField.CONTRACT.rankOf(table.heading(column).text()) < 0) {
      return !layout.columns().containsValue(column);
    }
    return !StaffField.LIMITS.stream()
        .allMatch(field -> table.headingTexts().stream().anyMatch(text -> field.rankOf(text) == 0));
  }

  List<Doubt> doubts() {
    return List.copyOf(doubts.values());
  }

  /** A title such as "Leavers" holds for the rows beneath it. */
  void passTitle(String title) {
    titleOfLeavers = saysLeft(STATES.read(title)) && STATES.read(title).known() ? title : "";
  }

  /** What marks a row as that of somebody who has left. */
  Optional<String> markOf(Row row) {
    return remarks.stream()
        .filter(column -> !Cells.isNothing(row.cell(column)) && hasLeft(row, column))
        .map(
            column ->
                (table.heading(column).text() + ": " + row.cell(column)).replaceFirst("^: ", ""))
        .findFirst()
        .or(() -> Optional.of(titleOfLeavers).filter(title -> !title.isEmpty()));
  }

  /** Somebody whose date of leaving is still to come is still on the staff. */
  private boolean hasLeft(Row row, int column) {
    Heading heading = table.heading(column);
    String cell = row.cell(column);
    Optional<LocalDate> date =
        JoiningDates.read(cell, dayFirst).or(() -> JoiningDates.read(cell, !dayFirst));
    boolean ofLeaving = heading.says(Cue.LEFT) && !STATES.read(heading.text()).says(Cue.ABSENT);
    if (date.isPresent() || Cells.isYes(cell) || Cells.isNo(cell)) {
      return ofLeaving
          ? date.map(day -> day.isBefore(today)).orElse(Cells.isYes(cell))
          : heading.says(Cue.ACTIVE)
              && heading.saysOnly(Cue.ACTIVE, Cue.STATUS, Cue.STAFF, Cue.DRIVER)
              && Cells.isNo(cell);
    }
    Heading state = said.computeIfAbsent(cell, STATES::read);
    if (!saysLeft(state)) {
      return false;
    }
    boolean plain =
        !state.says(Cue.ACTIVE)
            && (state.unknownWords() == 0 || (heading.says(Cue.STATUS) && state.known()));
    return plain || isToBeLeftOut(row, column);
  }

  private static boolean saysLeft(Heading state) {
    return state.says(Cue.LEFT, Cue.CANCELLED) && !state.says(Cue.ABSENT);
  }

  private boolean isToBeLeftOut(Row row, int column) {
    String mark = row.cell(column);
    String topic = Doubt.topicOfMark(mark);
    if (!answers.say(topic, Doubt.KEEP)
        && !answers.say(topic, Doubt.LEAVE_OUT)
        && doubts.size() < MOST_DOUBTS) {
      doubts.putIfAbsent(
          topic,
          Doubt.aboutMark(
              mark,
              Message.of("stafflist.ask.mark", Excerpt.of(mark), Excerpt.of(table.nameOf(column))),
              Message.of(
                  "common.at", row.place(), Excerpt.of(layout.value(row, StaffField.NUMBER)))));
    }
    return answers.say(topic, Doubt.LEAVE_OUT);
  }
}
