package org.cuadrante.depot.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cuadrante.depot.DepotContents;
import org.cuadrante.depot.NewDepot;
import org.cuadrante.depot.duties.DutyEntry;
import org.cuadrante.depot.duties.TypeChange;
import org.cuadrante.depot.duties.TypeEntry;
import org.cuadrante.depot.settings.DepotSettings;
import org.cuadrante.formats.Samples;
import org.cuadrante.formats.tods.FeedFiles;
import org.cuadrante.formats.tods.FeedType;
import org.cuadrante.formats.tods.TodsFeed;
import org.cuadrante.formats.tods.UnpaidTime;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.Scenario;
import org.junit.jupiter.api.Test;

class FeedImportTest {
  private static final DateRange FORTNIGHT = new DateRange(MONDAY, MONDAY.plusDays(13));
  private final List<TypeEntry> types = new ArrayList<>();
  private Locale locale = Locale.UK;

  @Test
  void sundaysWithNoRunsAreNotHolidaysButAClosedWednesdayIs() {
    FeedImport feed = feed(List.of('D'), 'D');
    apply(feed);
    DepotContents blank = NewDepot.of(feed.depot().settings(), FORTNIGHT, Locale.UK);
    DepotContents depot =
        new DepotContents(
            blank.settings(),
            blank.ruleBook(),
            types.stream().map(TypeEntry::toPeriodType).toList(),
            blank.calendar().withSeasons(List.of()),
            List.of(),
            blank.leave());

    Scenario draft = depot.withCalendar(feed.calendar(depot.draft())).draft();

    assertThat(draft.typesOn(MONDAY.plusDays(6)))
        .containsExactly(new PeriodType("no-runs", 'D', false, List.of()));
    assertThat(draft.dates()).filteredOn(draft::isHoliday).containsExactly(MONDAY.plusDays(2));
    assertThat(feed(List.of('D'), 'D').preview().requireReady()).noneMatch(TypeChange::isNew);
  }

  @Test
  void aFeedForAnotherShiftHasTypesOfItsOwn() {
    List<Character> shifts = List.of('M', 'A');
    apply(feed(shifts, 'M'));
    apply(feed(shifts, 'A'));

    assertThat(types)
        .extracting(type -> type.details().shift() + ": " + type.name())
        .containsExactly(
            "M: week", "M: sat", "M: school + week", "A: week A", "A: sat A", "A: school + week A");
    assertThat(feed(shifts, 'A').preview().requireReady())
        .allMatch(change -> !change.isNew() && change.type().shift() == 'A');
  }

  @Test
  void aWeekendsServiceOnAWeekdayIsAHolidayTypeAndSchoolHolidaysAreNot() {
    assertThat(feed(List.of('D'), 'D', renamed("week", "school_holidays")).preview().requireReady())
        .extracting(change -> change.type().name() + " " + change.type().holiday())
        .containsExactly(
            "school_holidays false",
            "sat false",
            "Holiday true",
            "school + school_holidays false",
            "no-runs false");
  }

  @Test
  void servicesWithCodesForIdsAreNamedByTheirDaysAndKeepTheirIdsForExports() {
    FeedImport feed = feed(List.of('D'), 'D', renamed("week|sat", "B27-$0-02"));

    assertThat(feed.types())
        .extracting(FeedType::name)
        .containsExactly("Monday, Tuesday, Thursday, Friday", "Saturday", "Holiday", "Weekday");
    FeedIds ids = new FeedIds(feed.choices());
    assertThat(ids.of(MONDAY.plusDays(7), "Weekday", "school/1"))
        .isEqualTo(new FeedType.RunId("school", "1"));
    assertThat(ids.of(MONDAY.plusDays(2), "Holiday", "1"))
        .isEqualTo(new FeedType.RunId("B27-sat-02", "1"));
    assertThat(ids.of(MONDAY.plusDays(70), "Weekday", "2"))
        .isEqualTo(new FeedType.RunId("Weekday", "2"));
  }

  @Test
  void aServiceCalledSaturdayHasASpanishNameInASpanishDepot() {
    locale = Locale.forLanguageTag("es");

    assertThat(feed(List.of('D'), 'D', renamed("sat", "saturday")).types())
        .extracting(FeedType::name)
        .containsExactly("week", "Sábado", "Festivo", "school + week");
  }

  private static Map<String, byte[]> renamed(String services, String name) {
    Map<String, byte[]> contents = Samples.todsFeed();
    contents.replaceAll(
        (file, text) ->
            new String(text, UTF_8)
                .replaceAll("(?m)^(" + services + ")(?=,)", name)
                .getBytes(UTF_8));
    return contents;
  }

  private FeedImport feed(List<Character> shifts, char shift) {
    Map<String, byte[]> contents = new TreeMap<>(Samples.todsFeed());
    contents.put(
        "calendar_dates.txt", "service_id,date,exception_type\nweek,20270106,2\n".getBytes(UTF_8));
    return feed(shifts, shift, contents);
  }

  private FeedImport feed(List<Character> shifts, char shift, Map<String, byte[]> contents) {
    FeedFiles files = new FeedFiles();
    contents.forEach(files::add);
    DepotSettings settings =
        new DepotSettings("Test depot", ZoneId.of("Europe/Madrid"), shifts, 180);
    ImportTarget depot =
        new ImportTarget(settings, FORTNIGHT, 0, types, List.of(), ImportMemory.empty());
    return new FeedImport(
        depot,
        TodsFeed.read(files),
        FORTNIGHT,
        new UnpaidTime(Set.of(), false),
        shift,
        true,
        FeedImport.Unwanted.NOTHING,
        locale);
  }

  private void apply(FeedImport feed) {
    for (TypeChange change : feed.preview().requireReady()) {
      types.add(
          new TypeEntry(
              0,
              0,
              change.type(),
              change.after().stream().map(duty -> new DutyEntry(0, 0, duty)).toList()));
    }
  }
}
