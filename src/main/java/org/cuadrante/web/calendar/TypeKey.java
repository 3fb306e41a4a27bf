package org.cuadrante.web.calendar;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.ArrayList;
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
public record TypeKey(String name, String code, String colour, int dates) implements Serializable {
  private static final List<String> ORDINARY =
      List.of(
          "#dbe9f8", "#cdebd3", "#fbe7b2", "#e3d9f5", "#bfe8ea", "#e4edb8", "#fbd9bd", "#c3d0f3",
          "#e6dccd");
  private static final List<String> HOLIDAY = List.of("#f9c4c4", "#f5cbe6", "#efb0a3");
  private static final String CLOSED = "#d5d9de";

  /** By type name, shift by shift, and last the key for no service if any date has none. */
  static Map<String, TypeKey> of(DepotContents depot, Locale locale) {
    Map<String, Long> dates =
        depot.calendar().dates().stream()
            .flatMap(date -> depot.calendar().typesOn(date).byShift().values().stream())
            .collect(groupingBy(type -> type, counting()));
    Map<String, TypeKey> keys = new LinkedHashMap<>();
    for (char shift : depot.settings().shifts()) {
      keysOf(depot.periodTypes().stream().filter(type -> type.shift() == shift).toList(), dates)
          .forEach(key -> keys.put(key.name(), key));
    }
    Long closed = dates.get(DayTypes.NO_SERVICE);
    if (closed != null) {
      keys.put(
          DayTypes.NO_SERVICE,
          new TypeKey(Message.of("calendar.noService").in(locale), "×", CLOSED, closed.intValue()));
    }
    return keys;
  }

  /**
   * The keys of one shift. Words that all its names share, such as "morning", are passed over, so
   * that the shifts of one kind of day come to look alike.
   */
  private static List<TypeKey> keysOf(List<PeriodType> types, Map<String, Long> dates) {
    List<TypeKey> keys = new ArrayList<>();
    Set<String> codes = new HashSet<>();
    int ordinary = 0;
    int holidays = 0;
    for (PeriodType type : types) {
      List<String> own =
          words(type.id()).stream()
              .filter(word -> !types.stream().allMatch(other -> words(other.id()).contains(word)))
              .toList();
      String colour =
          type.holiday()
              ? HOLIDAY.get(holidays++ % HOLIDAY.size())
              : ORDINARY.get(ordinary++ % ORDINARY.size());
      keys.add(
          new TypeKey(
              type.id(),
              code(own.isEmpty() ? List.of(type.id()) : own, codes),
              colour,
              dates.getOrDefault(type.id(), 0L).intValue()));
    }
    return keys;
  }

  private static List<String> words(String name) {
    return Arrays.stream(name.split("[^\\p{L}\\p{N}]+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /**
   * The initials of two words or else two letters of the first, made different from those taken.
   */
  private static String code(List<String> words, Set<String> taken) {
    String first = words.get(0);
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
