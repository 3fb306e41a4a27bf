package org.cuadrante.depot.imports;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.formats.duties.DayName;
import org.cuadrante.formats.table.DaySet;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.formats.tods.FeedType;
import org.cuadrante.model.text.Message;

/** Names a feed's period types so that a manager can tell what they are. */
final class FeedNames {
  /** Service ids such as "school + week" are kept. Those such as "B27-hbs17-Wdy-02" are not. */
  private static final Pattern WORD = Pattern.compile("(?=.*[aeiouy])\\p{L}{3,}");

  private static final int LONGEST_KEPT = 40;

  private FeedNames() {}

  /**
   * A name for each type, in their order. Of several for the same days, the one with most dates has
   * the plain name.
   */
  static List<String> of(List<FeedType> types, ImportTarget depot, Locale locale) {
    Map<Integer, String> names = new TreeMap<>();
    Set<String> taken = new HashSet<>();
    for (int index :
        IntStream.range(0, types.size())
            .boxed()
            .sorted(comparing(each -> -types.get(each).dates().size()))
            .toList()) {
      FeedType type = types.get(index);
      String plain = plainName(type, depot, locale);
      String since = type.dates().get(0).format(DateTimeFormatter.ofPattern("d MMM uuuu", locale));
      names.put(
          index,
          taken.add(Labels.key(plain))
              ? plain
              : Message.of(
                      type.dates().size() == 1 ? "tods.name.on" : "tods.name.from", plain, since)
                  .in(locale));
    }
    return List.copyOf(names.values());
  }

  /** A type that an earlier import named after its services keeps that name. */
  private static String plainName(FeedType type, ImportTarget depot, Locale locale) {
    boolean readable =
        type.name().length() <= LONGEST_KEPT
            && Labels.words(type.name()).stream().allMatch(WORD.asMatchPredicate())
            && !Labels.words(type.name()).isEmpty();
    return switch (type.occasion()) {
      case USUAL -> {
        if (depot.type(type.name()).isPresent()) {
          yield type.name();
        }
        yield readable ? translated(type.name(), locale) : days(type, locale);
      }
      case HOLIDAY -> DayName.HOLIDAY.label().in(locale);
      case CLOCK_CHANGE -> Message.of("tods.name.clockChange").in(locale);
    };
  }

  /** A service that is called just "saturday" is the depot's "Sábado". */
  private static String translated(String name, Locale locale) {
    return DayName.in(name)
        .filter(day -> day.name().equalsIgnoreCase(name))
        .map(day -> day.label().in(locale))
        .orElse(name);
  }

  private static String days(FeedType type, Locale locale) {
    SortedSet<DayOfWeek> days =
        type.dates().stream().map(LocalDate::getDayOfWeek).collect(toCollection(TreeSet::new));
    if (days.equals(DaySet.MONDAY_TO_FRIDAY)) {
      return DayName.WEEKDAY.label().in(locale);
    }
    boolean range =
        days.size() > 2 && days.last().getValue() - days.first().getValue() == days.size() - 1;
    String name =
        (range ? Stream.of(days.first(), days.last()) : days.stream())
            .map(day -> day.getDisplayName(TextStyle.FULL, locale))
            .collect(joining(range ? "–" : ", "));
    return name.substring(0, 1).toUpperCase(locale) + name.substring(1);
  }
}
