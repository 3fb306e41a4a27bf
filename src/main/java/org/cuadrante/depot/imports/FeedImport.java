package org.cuadrante.depot.imports;

import static java.util.stream.Collectors.averagingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.depot.calendar.CalendarInference;
import org.cuadrante.depot.calendar.DayTypes;
import org.cuadrante.depot.calendar.ServiceCalendar;
import org.cuadrante.depot.duties.TypeChange;
import org.cuadrante.depot.duties.TypeEntry;
import org.cuadrante.depot.places.PlaceNames;
import org.cuadrante.formats.duties.DayName;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.formats.tods.FeedType;
import org.cuadrante.formats.tods.TodsFeed;
import org.cuadrante.formats.tods.UnpaidTime;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Limits;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/**
 * An import of a TODS feed, with the manager's answers to what the feed does not say.
 *
 * @param dates those of the feed that are wanted
 * @param shift the shift that its period types belong to
 * @param withCalendar whether the feed's calendar replaces the depot's, which takes a depot with
 *     one shift
 * @param locale the language in which its period types are named
 */
public record FeedImport(
    ImportTarget depot,
    TodsFeed feed,
    DateRange dates,
    UnpaidTime unpaid,
    char shift,
    boolean withCalendar,
    Unwanted unwanted,
    Locale locale)
    implements Serializable {

  /** The services and the job types that are not this depot's drivers'. */
  public record Unwanted(Set<String> services, Set<String> jobTypes) implements Serializable {
    public static final Unwanted NOTHING = new Unwanted(Set.of(), Set.of());

    public Unwanted {
      services = Set.copyOf(services);
      jobTypes = Set.copyOf(jobTypes);
    }
  }

  /**
   * The depot's own horizon where the feed reaches into it, and what was unpaid or unwanted last
   * time.
   */
  public static FeedImport proposed(ImportTarget depot, TodsFeed feed, Locale locale) {
    LocalDate first = Collections.max(List.of(feed.firstDate(), depot.horizon().first()));
    LocalDate last = Collections.min(List.of(feed.lastDate(), depot.horizon().last()));
    if (last.isBefore(first)) {
      first = feed.firstDate();
      last = Collections.min(List.of(feed.lastDate(), first.plusDays(Limits.DATES - 1)));
    }
    ImportMemory memory = depot.memory();
    UnpaidTime unpaid =
        new UnpaidTime(
            marked(memory, ImportMemory.Topic.UNPAID_EVENT, feed.eventTypes().keySet()),
            memory.recall(ImportMemory.Topic.UNPAID_GAPS, "").isPresent());
    List<Character> shifts = depot.settings().shifts();
    return new FeedImport(
        depot,
        feed,
        new DateRange(first, last),
        unpaid,
        shifts.get(0),
        shifts.size() == 1,
        new Unwanted(
            marked(memory, ImportMemory.Topic.UNWANTED_SERVICE, feed.services().keySet()),
            marked(memory, ImportMemory.Topic.UNWANTED_JOB, feed.jobTypes().keySet())),
        locale);
  }

  private static Set<String> marked(
      ImportMemory memory, ImportMemory.Topic topic, Set<String> all) {
    return all.stream().filter(each -> memory.recall(topic, each).isPresent()).collect(toSet());
  }

  /** Each under the name that it will have in the depot. */
  public List<FeedType> types() {
    List<FeedType> types =
        feed.without(unwanted.services(), unwanted.jobTypes())
            .periodTypes(dates.first(), dates.last(), unpaid, depot.settings().timeZone());
    List<String> names = FeedNames.of(types, depot, locale);
    return IntStream.range(0, types.size())
        .mapToObj(
            index -> {
              FeedType type = types.get(index);
              return new FeedType(
                  typeName(names.get(index), type),
                  type.dates(),
                  type.duties(),
                  type.occasion(),
                  type.runs());
            })
        .toList();
  }

  public ImportPreview preview() {
    try {
      PlaceNames places = new PlaceNames(depot.places());
      List<FeedType> types = types();
      List<TypeChange> changes = new ArrayList<>();
      for (FeedType type : types) {
        changes.add(
            depot.filling(
                type.name(),
                shift,
                isHoliday(type),
                type.duties().stream().map(places::resolve).toList()));
      }
      if (replacesCalendar() && !idleDays(types).isEmpty()) {
        changes.add(depot.filling(idleTypeName(types), shift, false, List.of()));
      }
      return new ImportPreview(changes, depot.problemsOf(changes));
    } catch (InvalidInputException refused) {
      return new ImportPreview(List.of(), refused.problems());
    }
  }

  boolean replacesCalendar() {
    return withCalendar && depot.settings().shifts().size() == 1;
  }

  /**
   * The feed's dates as seasons and exceptions. A date with no runs has no service, which is a
   * holiday, unless that is usual on its day of the week.
   */
  ServiceCalendar calendar(Scenario depotSoFar) {
    NavigableMap<LocalDate, List<String>> days = new TreeMap<>();
    List<FeedType> running = types();
    Set<DayOfWeek> idleDays = idleDays(running);
    String idleType = idleTypeName(running);
    for (LocalDate date : dates.dates()) {
      days.put(
          date, List.of(idleDays.contains(date.getDayOfWeek()) ? idleType : DayTypes.NO_SERVICE));
    }
    running.forEach(type -> type.dates().forEach(date -> days.put(date, List.of(type.name()))));
    List<PeriodType> types = new ArrayList<>(depotSoFar.periodTypes());
    types.add(new PeriodType(DayTypes.NO_SERVICE, shift, true, List.of()));
    Scenario dated =
        new Scenario(
            depotSoFar.name(),
            depotSoFar.timeZone(),
            depotSoFar.shifts(),
            depotSoFar.restRatio(),
            null,
            depotSoFar.rules(),
            depotSoFar.objective(),
            List.of(),
            types,
            days);
    return CalendarInference.of(dated, locale);
  }

  ImportMemory choices() {
    ImportMemory choices = ImportMemory.empty();
    mark(choices, ImportMemory.Topic.UNPAID_EVENT, feed.eventTypes().keySet(), unpaid.eventTypes());
    mark(
        choices,
        ImportMemory.Topic.UNWANTED_SERVICE,
        feed.services().keySet(),
        unwanted.services());
    mark(choices, ImportMemory.Topic.UNWANTED_JOB, feed.jobTypes().keySet(), unwanted.jobTypes());
    FeedIds earlier = new FeedIds(depot.memory());
    types()
        .forEach(
            type ->
                choices.remember(
                    ImportMemory.Topic.FEED_IDS,
                    type.name(),
                    earlier.with(type.name(), dates, type.runs())));
    choices.remember(ImportMemory.Topic.UNPAID_GAPS, "", unpaid.gaps() ? "yes" : "");
    return choices;
  }

  private static void mark(
      ImportMemory memory, ImportMemory.Topic topic, Set<String> all, Set<String> marked) {
    all.forEach(each -> memory.remember(topic, each, marked.contains(each) ? "yes" : ""));
  }

  /**
   * A service of its own that is called a holiday's is one, unless it runs as often as a season
   * does.
   */
  private boolean isHoliday(FeedType type) {
    boolean called =
        DayName.in(type.name()).equals(Optional.of(DayName.HOLIDAY))
            && TypeGuess.seasonsIn(type.name()).isEmpty();
    return type.occasion() == FeedType.Occasion.HOLIDAY
        || (called && type.dates().size() * 10 <= Math.max(10, dates.dates().size()));
  }

  /** The days of the week that have no runs on most of their dates. */
  private Set<DayOfWeek> idleDays(List<FeedType> types) {
    Set<LocalDate> running = types.stream().flatMap(type -> type.dates().stream()).collect(toSet());
    Map<DayOfWeek, Double> shareRunning =
        dates.dates().stream()
            .collect(
                groupingBy(
                    LocalDate::getDayOfWeek, averagingInt(date -> running.contains(date) ? 1 : 0)));
    return shareRunning.entrySet().stream()
        .filter(day -> day.getValue() < 0.5)
        .map(Map.Entry::getKey)
        .collect(toSet());
  }

  /** An ordinary type with no duties, which none of the feed's own is named like. */
  private String idleTypeName(List<FeedType> types) {
    Set<String> taken = types.stream().map(type -> Labels.key(type.name())).collect(toSet());
    Message idle = Message.of("tods.name.idle");
    // An earlier import may have made it under its English name.
    String first =
        idle.in(depot.type(idle.in(Locale.ENGLISH)).isPresent() ? Locale.ENGLISH : locale);
    return firstUsable(
        Stream.iterate(first, name -> name + "*").filter(name -> !taken.contains(Labels.key(name))),
        type -> type.duties().isEmpty() && !type.details().holiday());
  }

  /**
   * Where another shift has a type of the same name, the shift's letter tells the two apart. So it
   * does where a holiday would land in an ordinary type.
   */
  private String typeName(String proposed, FeedType feedType) {
    boolean holiday = feedType.occasion() == FeedType.Occasion.HOLIDAY;
    return firstUsable(
        Stream.iterate(proposed, name -> name + " " + shift),
        type -> type.details().shift() == shift && (type.details().holiday() || !holiday));
  }

  /** The first name that is free, or is that of a type which may be filled. */
  private String firstUsable(Stream<String> names, Predicate<TypeEntry> mayBeFilled) {
    String name =
        names
            .filter(each -> depot.type(each).stream().allMatch(mayBeFilled))
            .findFirst()
            .orElseThrow();
    return depot.type(name).map(TypeEntry::name).orElse(name);
  }
}
