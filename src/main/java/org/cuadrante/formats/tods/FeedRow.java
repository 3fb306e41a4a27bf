package org.cuadrante.formats.tods;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/**
 * One row of a feed's file.
 *
 * @param values those that are not empty, by column name in lower case
 */
record FeedRow(String file, int number, Map<String, String> values) {
  private static final Pattern TIME = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d))?");

  static FeedRow of(String file, int number, List<String> header, List<String> cells) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < Math.min(header.size(), cells.size()); i++) {
      if (!cells.get(i).isBlank()) {
        values.put(header.get(i), cells.get(i).strip());
      }
    }
    return new FeedRow(file, number, values);
  }

  FeedRow updatedBy(FeedRow supplement) {
    Map<String, String> updated = new HashMap<>(values);
    updated.putAll(supplement.values);
    return new FeedRow(supplement.file, supplement.number, updated);
  }

  /** Puts the file's name before whatever the reader refuses. */
  <T> T read(Function<FeedRow, T> reader) {
    try {
      return reader.apply(this);
    } catch (InvalidInputException refused) {
      throw new InvalidInputException(refused.problems().get(0).at(file));
    }
  }

  String optional(String column) {
    return values.getOrDefault(column, "");
  }

  String required(String column) {
    if (!values.containsKey(column)) {
      throw refusal(Message.of("dutysheet.empty", column));
    }
    return optional(column);
  }

  /** A value of a given form; {@code example} shows the form in the refusal. */
  String matching(String column, String form, String example) {
    // A data tool that met an empty cell in the column writes 1 as 1.0.
    String value = required(column).replaceFirst("\\.0$", "");
    if (!value.matches(form)) {
      throw mismatch(column, example);
    }
    return value;
  }

  /** To the nearest minute of the service date. */
  int time(String column) {
    Matcher time = TIME.matcher(required(column));
    if (!time.matches()) {
      throw mismatch(column, "25:10:00");
    }
    int seconds = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
    return Integer.parseInt(time.group(1)) * 60 + Integer.parseInt(time.group(2)) + seconds / 30;
  }

  LocalDate date(String column) {
    try {
      return LocalDate.parse(
          matching(column, "\\d{4}-?\\d\\d-?\\d\\d", "20270316").replace("-", ""),
          DateTimeFormatter.BASIC_ISO_DATE);
    } catch (DateTimeParseException noSuchDate) {
      throw mismatch(column, "20270316");
    }
  }

  InvalidInputException refusal(Message cause) {
    return new InvalidInputException(cause.at(Message.of("sheet.row", number)));
  }

  private InvalidInputException mismatch(String column, String example) {
    return refusal(Message.of("tods.mismatch", column, Excerpt.of(optional(column)), example));
  }
}
