package org.cuadrante.web.calendar;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.depot.DepotContents;
import org.cuadrante.depot.calendar.DayTypes;
import org.cuadrante.model.Limits;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.text.Message;

/**
 * How the coloured year marks a period type: a colour, and letters for those who cannot see it.
 *
 * @param colour a CSS colour
 */
public record TypeKey(String name, String code, String colour, int dates, int duties)
    implements Serializable {
  private static final List<String> ORDINARY =
      List.of(
          "#dbe9f8", "#cdebd3", "#fbe7b2", "#e3d9f5", "#bfe8ea", "#e4edb8", "#fbd9bd", "#c3d0f3",
          "#e6dccd");
  private static final List<String> HOLIDAY = List.of("#f9c4c4", "#f5cbe6", "#efb0a3");
  private static final String CLOSED = "#d5d9de";

  /** By type name, in the depot's order, and last the key for no service if any date has none. */
  static Map<String, TypeKey> of(DepotContents depot, Locale locale) {
    Map<String, Long> dates =
        depot.calendar().dates().stream()
            .flatMap(date -> depot.calendar().typesOn(date).byShift().values().stream())
            .collect(groupingBy(type -> type, counting()));
    Map<String, TypeKey> keys = new LinkedHashMap<>();
    Set<String> codes = new HashSet<>();
    int ordinary = 0;
    int holidays = 0;
    for (PeriodType type : depot.periodTypes()) {
      String colour =
          type.holiday()
              ? HOLIDAY.get(holidays++ % HOLIDAY.size())
              : ORDINARY.get(ordinary++ % ORDINARY.size());
      keys.put(
          type.id(),
          new TypeKey(
              type.id(),
              code(type.id(), codes),
              colour,
              dates.getOrDefault(type.id(), 0L).intValue(),
              type.duties().size()));
    }
    Long closed = dates.get(DayTypes.NO_SERVICE);
    if (closed != null) {
      keys.put(
          DayTypes.NO_SERVICE,
          new TypeKey(
              Message.of("calendar.noService").in(locale), "×", CLOSED, closed.intValue(), 0));
    }
    return keys;
  }

  /**
   * The initials of its first two words or else its first two letters, made different from those
   * taken.
   */
  private static String code(String name, Set<String> taken) {
    List<String> words =
        Arrays.stream(name.split("[^\\p{L}\\p{N}]+", -1)).filter(word -> !word.isEmpty()).toList();
    String first = words.isEmpty() ? name : words.get(0);
    String initial = letter(first, 0).toUpperCase(Locale.ROOT);
    Stream<String> seconds =
        Stream.of(
                words.stream().skip(1).map(word -> letter(word, 0).toUpperCase(Locale.ROOT)),
                IntStream.range(1, first.length())
                    .mapToObj(index -> letter(first, index).toLowerCase(Locale.ROOT)),
                IntStream.rangeClosed(1, Limits.PERIOD_TYPES).mapToObj(String::valueOf))
            .flatMap(letters -> letters);
    String code =
        seconds
            .map(initial::concat)
            .filter(each -> !taken.contains(each))
            .findFirst()
            .orElseThrow();
    taken.add(code);
    return code;
  }

  private static String letter(String word, int index) {
    return word.codePoints().skip(index).limit(1).mapToObj(Character::toString).collect(joining());
  }
}
